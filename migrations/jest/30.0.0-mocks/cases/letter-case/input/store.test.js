jest.mock('./lib/UserStore');
jest.mock('./lib/userStore');
jest.mock('./lib/virtual', () => ({}), { virtual: true });
