import glob from 'glob';

jest.mock('glob', () => ({ sync: jest.fn() }));
glob.sync.mockReturnValue([]);
