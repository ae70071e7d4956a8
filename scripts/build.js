// Bundles the sources into few files, since Node's start-up time grows with the number of modules it loads.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import glob from 'fast-glob';
import { build } from 'rolldown';
import { requireCompiler } from './build/require-compiler.js';
import { writeRegistry } from './write-registry.js';

/** The libraries that nearly every command loads, and that come as dozens of files. */
const BUNDLED = ['commander', 'semver', 'yaml'];

const entries = glob.sync([
  'src/{index,cli/main}.ts',
  'src/{codemods,generators,testing}/index.ts',
  'src/nx/*.ts',
  'migrations/**/index.ts',
  '!**/cases/**',
]);

/** What is loaded together, in the order in which a run comes to it. Each takes along what it imports. */
const CHUNKS = {
  start: /cli[\\/]main/,
  plan: /cli[\\/](open-project|notes|format-plan|reporters[\\/]text)/,
  run: /run[\\/]run-plan|cli[\\/]conclude-(run|check)/,
  changes:
    /engine[\\/](run-job|session|undeclared-uses)|tree[\\/]diff|changes[\\/]([a-z]+[\\/]apply|(rename|move|rewrite)-[a-z]+|report|dependency)\.ts/,
  modules: /modules[\\/]call-module|engine[\\/]project-session|src[\\/]index/,
};

const external = (id) => /^[@a-z][^\\]/.test(id) && ![...BUNDLED, 'depmigrate', 'ts-morph'].includes(id.split('/')[0]);

writeRegistry();
for (const path of glob.sync(['dist/*', '!dist/types'], { onlyFiles: false })) rmSync(path, { recursive: true });
await build({
  input: Object.fromEntries(entries.map((path) => [path.replace(/^src\/|\.ts$/g, ''), `./${path}`])),
  platform: 'node',
  external,
  plugins: [requireCompiler],
  transform: { target: 'node20.19' },
  output: {
    dir: 'dist',
    chunkFileNames: 'chunks/[name]-[hash].js',
    comments: false,
    codeSplitting: { groups: Object.entries(CHUNKS).map(([name, test]) => ({ name, test })) },
  },
});
await build({ input: 'yaml', platform: 'node', output: { file: 'dist/yaml.cjs', format: 'cjs', minify: true } });

const notices = BUNDLED.map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`);
writeFileSync('dist/LICENSES.txt', notices.join('\n\n'));
