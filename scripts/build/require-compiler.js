import { createRequire } from 'node:module';

const REQUIRE = `import { createRequire } from 'node:module';\nconst load = createRequire(import.meta.url);`;
const wrappers = Object.keys(createRequire(import.meta.url)('ts-morph')).filter((name) => /^[A-Z]|^create/.test(name));

const MODULES = {
  '\0ts-morph': `export { ts } from '\\0compiler';\nexport * from '\\0wrappers';`,
  // A plain copy, since each member of the original is a getter.
  '\0compiler': `${REQUIRE}
    export const ts = { ...createRequire(load.resolve('ts-morph'))('@ts-morph/common/dist/typescript.js') };`,
  '\0wrappers': `${REQUIRE}\nexport const { ${wrappers.join(', ')} } = load('ts-morph');`,
};

/**
 * Turns imports of the installed ts-morph into `require`s. To `import` it, Node would first scan its source for exports,
 * and code that uses only `ts` would load the wrappers as well. Each costs about a fifth of its loading time.
 */
export const requireCompiler = {
  name: 'require-compiler',
  resolveId: {
    filter: { id: /^(ts-morph$|\0)/ },
    handler(source) {
      const id = source === 'ts-morph' ? '\0ts-morph' : source;
      return id in MODULES ? { id, moduleSideEffects: false } : null;
    },
  },
  load: { filter: { id: /^\0/ }, handler: (id) => MODULES[id] ?? null },
};
