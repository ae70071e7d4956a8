export const api = {
  async getBook() {},
  saveBook: async () => {},
};
