import { expect, test } from 'vitest';
import { libProject } from '../support/project.js';

const FILES = {
  'migration.ts': `import { defineMigration } from 'depmigrate';
    export default defineMigration(({ report, start }) => report({ path: 'package.json' }, String(start)));`,
};
const startTold = async (app, ...args) => (await app.report('lib', ...args)).findings.map(({ message }) => message);
const repeatable = () => libProject([{ implementation: 'migration', repeatable: true }], FILES);

test('a module is told the start of --from, and the same again in a rerun', async () => {
  const app = repeatable();
  expect([await startTold(app, '--from', '1.2'), await startTold(app)]).toEqual([['1.2.0'], ['1.2.0']]);
});

test('a module is told the start that git has, and none without git', async () => {
  const app = repeatable();
  expect(await startTold(app, '--dry-run')).toEqual(['undefined']);
  app.write({ 'package.json': { dependencies: { lib: '^1.4.0' } } });
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']]) app.git(...args);
  app.write({ 'package.json': { dependencies: { lib: '^2.0.0' } } });
  expect(await startTold(app, '--dry-run')).toEqual(['1.4.0']);
});

test.each([
  ['1.2.0', ['a b from 1.0.0']],
  ['0.9.0', ['a from 1.0.0', 'b from 0.9.0']],
])('workspaces that start at 1.0.0 and %s are one job only within a major', async (other, expected) => {
  const manifests = (a, b) => ({
    'a/package.json': { dependencies: { lib: a } },
    'b/package.json': { dependencies: { lib: b } },
  });
  const app = libProject([{ implementation: 'migration' }], {
    'package.json': {},
    ...manifests('1.0.0', other),
    'migration.ts': FILES['migration.ts']
      .replace('start }', 'start, workspaces }')
      .replace('String(start)', "workspaces.join(' ') + ' from ' + start"),
  });
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']]) app.git(...args);
  app.write(manifests('2.0.0', '2.0.0'));
  expect(await startTold(app, '--dry-run')).toEqual(expected);
});
