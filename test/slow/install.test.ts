import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { node, tsc } from '../support/packages.js';
import { project, repositoryRoot } from '../support/project.js';

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const ENTRIES = {
  depmigrate: 'defineMigration',
  'depmigrate/codemods': 'chainApi',
  'depmigrate/generators': 'generateFiles',
  'depmigrate/testing': 'createTreeWithEmptyWorkspace',
};

/** Installs the package outside the checkout, migrates with it, and imports each entry with its types. */
function useInstalled(specifier) {
  const imports = Object.entries(ENTRIES)
    .map(([entry, name]) => `import { ${name} } from '${entry}';\n`)
    .join('');
  const app = project({
    'package.json': { name: 'app', type: 'module', dependencies: { 'try-lib': 'file:try-lib', zod: 'file:zod' } },
    'try-lib/package.json': { name: 'try-lib', version: '2.0.0' },
    'zod/package.json': { name: 'zod', version: '4.0.0' },
    'a.js': "import { deprecatedSum } from 'try-lib';\nimport { z } from 'zod';\nz.record(z.number());\n",
    'entries.js': `${imports}console.log([${Object.values(ENTRIES)}].map((value) => typeof value).join());`,
    'entries.ts': `${imports}${Object.values(ENTRIES)
      .map((name) => `// @ts-expect-error It has a type, and that is no number.\n${name} satisfies number;`)
      .join('\n')}`,
    'tsconfig.json': {
      compilerOptions: { module: 'nodenext', strict: true, noEmit: true, types: ['node'] },
      files: ['entries.ts'],
    },
  });
  run(app.root, 'npm', 'install', '--no-audit', '--no-fund', '--save-dev', specifier, '@types/node@20');
  run(app.root, 'npx', '--no', 'depmigrate', 'try-lib', 'zod');
  expect(app.read('a.js')).toBe(
    "import { sum } from 'try-lib';\nimport { z } from 'zod';\nz.record(z.string(), z.number());\n",
  );
  expect(node(app, 'entries.js')).toBe('function,function,function,function\n');
  expect(tsc(app)).toBe('');
}

test('the tarball holds no tests or cases, passes publint, and works once installed', () => {
  const folder = project();
  // `npm pack` would build again, and replace the files that other tests are running.
  const copy = project();
  for (const path of [
    'package.json',
    'README.md',
    'LICENSE',
    'bin',
    'dist',
    'registry',
    'migrations',
    'nx',
    'templates',
    'test/support',
  ]) {
    cpSync(join(repositoryRoot, path), copy.path(path), { recursive: true });
  }
  run(copy.root, 'npm', 'pkg', 'delete', 'scripts.prepare');
  const [{ filename, files }] = JSON.parse(run(copy.root, 'npm', 'pack', '--json', '--pack-destination', folder.root));
  expect(
    files
      .map(({ path }) => path)
      .filter((path) => /^test\/|(^|\/)cases\//.test(path) && !path.startsWith('templates/')),
  ).toEqual([]);
  const linted = spawnSync(
    join(repositoryRoot, 'node_modules/.bin/publint'),
    ['run', folder.path(filename), '--strict'],
    { encoding: 'utf8' },
  );
  expect([linted.status, linted.stdout]).toEqual([0, expect.stringContaining('All good')]);
  useInstalled(folder.path(filename));
});

test('it builds and works when installed from a git URL', () => {
  const origin = project();
  const tracked = run(repositoryRoot, 'git', 'ls-files', '-z')
    .split('\0')
    .filter((path) => path && existsSync(join(repositoryRoot, path)));
  for (const path of tracked) cpSync(join(repositoryRoot, path), origin.path(path));
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Copy']]) origin.git(...args);
  useInstalled(`git+${pathToFileURL(origin.root)}`);
});
