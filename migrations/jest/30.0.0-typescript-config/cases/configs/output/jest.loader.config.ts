/** @jest-config-loader ts-node */
import base from './jest.base';

export default { ...base, rootDir: __dirname };
