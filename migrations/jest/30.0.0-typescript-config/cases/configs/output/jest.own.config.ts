import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const __dirname = import.meta.dirname;

export default { roots: [__dirname], runner: require.resolve('./run'), globals: { __filename: 'a' } };
