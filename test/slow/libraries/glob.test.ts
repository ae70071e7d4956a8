import { expect, test } from 'vitest';
import { install, node, tsc } from '../../support/packages.js';
import { project } from '../../support/project.js';

const FILES = {
  ...Object.fromEntries(['a.txt', '.b.txt', 'deep/c.txt', 'other/d.md'].map((path) => [`work/${path}`, ''])),
  'tsconfig.json': {
    compilerOptions: {
      checkJs: true,
      strict: false,
      module: 'nodenext',
      noEmit: true,
      skipLibCheck: true,
      types: ['node'],
    },
    include: ['*.mjs', '*.cjs'],
  },
  'folders.cjs': `
const glob = require('util').promisify(require('glob'));

exports.folders = () => glob('work/*/');
`,
  'main.mjs': `
import { isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';
import glob from 'glob';
import { folders } from './folders.cjs';

const find = promisify(glob);

console.log(JSON.stringify([
  await find('work/**/*.txt', { dot: true, silent: true, strict: false }),
  glob.sync(join('work', '*')),
  glob.sync('./work/**/*.md', { nosort: true }),
  glob.sync('work/*.txt', { realpath: true }).every((path) => isAbsolute(path)),
  glob.hasMagic('*'),
  await folders(),
]));
`,
};

const EXPECTED = [
  ['work/.b.txt', 'work/a.txt', 'work/deep/c.txt'],
  ['work/a.txt', 'work/deep', 'work/other'],
  ['./work/other/d.md'],
  true,
  true,
  ['work/deep/', 'work/other/'],
];

test.each([10, 15])('a program of glob 8 finds the same files and type-checks on %i', async (major) => {
  const app = project(FILES);
  install(app, 'glob-8');
  expect(JSON.parse(node(app, 'main.mjs'))).toEqual(EXPECTED);
  install(app.write({ 'package.json': { dependencies: { glob: `^${major}.0.0` } } }), `glob-${major}`);
  expect(() => node(app, 'main.mjs')).toThrow(/default/);

  expect((await app.report('glob', '--from', '8')).findings).toEqual([]);

  expect(JSON.parse(node(app, 'main.mjs'))).toEqual(EXPECTED);
  tsc(app);
});
