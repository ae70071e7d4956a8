import { execSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { install, node, tsc } from '../../support/packages.js';
import { project } from '../../support/project.js';

const TREE = ['a.log', 'b.log', 'a.tmp', 'keep.txt', 'cache/x', 'out/x', 'one/x.map', 'two/y.map', 'two/y.js'];
const SCRIPTS = { clean: 'rimraf "work/**/*.map"' };

const FILES = {
  'package.json': { scripts: SCRIPTS },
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
  'logs.cjs': `
const rimraf = require('rimraf');

exports.removeLogs = (done) => rimraf('work/*.log', done);
rimraf.sync('work/keep*', { disableGlob: true });
`,
  'main.mjs': `
import { promisify } from 'node:util';
import rimraf from 'rimraf';
import { removeLogs } from './logs.cjs';

const remove = promisify(rimraf);

await remove('work/*.tmp');
rimraf.sync('work/cache', { maxBusyTries: 2 });
rimraf('work/out', (error) => {
  removeLogs((other) => console.log('errors:', error, other));
});
`,
};

/** Fills the work folder, runs the program and the script, and gives what they print and leave. */
function run(app) {
  app.write(Object.fromEntries(TREE.map((path) => [`work/${path}`, ''])));
  const printed = node(app, 'main.mjs');
  const PATH = app.path('node_modules/.bin') + delimiter + process.env.PATH;
  execSync(JSON.parse(app.read('package.json')).scripts.clean, { cwd: app.root, env: { ...process.env, PATH } });
  return [printed, ...Object.keys(app.snapshot()).filter((path) => path.startsWith('work/'))];
}

test.each([5, 6])('a program of rimraf 3 removes the same files and type-checks on %i', async (major) => {
  const expected = ['errors: null null\n', 'work/keep.txt', 'work/two/y.js'];
  const app = project(FILES);
  install(app, 'rimraf-3');
  expect(run(app)).toEqual(expected);
  install(
    app.write({ 'package.json': { scripts: SCRIPTS, devDependencies: { rimraf: `^${major}.0.0` } } }),
    `rimraf-${major}`,
  );
  expect(() => run(app)).toThrow(/default/);

  expect((await app.report('rimraf', '--from', '3')).findings).toEqual([]);

  expect(run(app)).toEqual(expected);
  tsc(app);
});
