import type { Extra } from './extra';
import base from './jest.base';
import preset from './preset.js';
import { compilerOptions } from './tsconfig.json';

export default { ...base, ...preset, roots: [__dirname, compilerOptions.baseUrl], runner: require.resolve('./run') } as Extra;
