// Bundles the sources into few files, since Node's start-up time grows with the number of modules it loads.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import glob from 'fast-glob';

const entries = glob.sync([
  'src/{index,cli/main}.ts',
  'src/{codemods,generators,testing}/index.ts',
  'src/nx/*.ts',
  'migrations/**/index.ts',
  '!**/cases/**',
]);

for (const path of glob.sync(['dist/*', '!dist/types'], { onlyFiles: false })) rmSync(path, { recursive: true });
await build({
  entryPoints: Object.fromEntries(entries.map((path) => [path.replace(/^src\/|\.ts$/g, ''), path])),
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  logLevel: 'warning',
});
