jest.mock('uuid', () => () => 'fixed');
