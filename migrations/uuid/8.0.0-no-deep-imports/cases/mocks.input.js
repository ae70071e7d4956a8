jest.mock('uuid/v4', () => () => 'fixed');

export const load = () => import('uuid/v4');
