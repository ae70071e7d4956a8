export const bookKeys = {
  all: ['books'],
  detail: (id) => [...bookKeys.all, id],
};
export const staleFilter = { stale: true };
