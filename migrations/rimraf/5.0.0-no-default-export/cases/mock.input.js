jest.mock('rimraf', () => jest.fn());
