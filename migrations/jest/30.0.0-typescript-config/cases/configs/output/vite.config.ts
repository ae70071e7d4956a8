import base from './jest.base';

export default { ...base, root: __dirname };
