import { spawnSync } from 'node:child_process';
import { chmodSync, chownSync, existsSync, linkSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { expect, test } from 'vitest';
import { asOneRun, commitChanges, whileLocked } from '../../src/tree/commit.js';
import { libProject, project } from '../support/project.js';
import { SWAP, source } from './repository.js';

const state = (text) => text && { content: Buffer.from(text), mode: 0o644 };
const change = (path, before, after) => ({ path, before: state(before), after: state(after) });
const swapping = () =>
  libProject([SWAP], {
    'a.ts': source('div(1, 2);'),
    'b.ts': `\ufeff${source('div(3, 4);').replaceAll('\n', '\r\n')}`,
  });

test('undo restores files, modes and ledger byte for byte, once', async () => {
  const app = swapping();
  chmodSync(app.path('a.ts'), 0o750);
  const before = app.snapshot();
  await app.report();
  await app.report();
  expect(statSync(app.path('a.ts')).mode & 0o777).toBe(0o750);
  expect((await app.run('undo')).stderr).toBe('Restored 3 files.\n');
  expect((await app.run('undo')).stderr).toBe('Nothing to undo.\n');
  expect([app.snapshot(), statSync(app.path('a.ts')).mode & 0o777]).toEqual([before, 0o750]);
});

test('undo refuses to lose a later edit', async () => {
  const app = swapping();
  await app.report();
  const edited = app.write({ 'b.ts': 'mine' }).snapshot();
  expect(await app.run('undo')).toMatchObject({
    code: 2,
    stderr:
      'error: Undoing the last run would lose later edits in:\n  b.ts\nNothing was changed. Take those edits out and undo again, or revert the run with git.\n',
  });
  expect(app.snapshot()).toEqual(edited);
});

test('a record that names a path outside the project is not followed', async () => {
  const record = { v: 1, files: [{ path: '../x', before: { base64: '', mode: 420 } }], folders: [] };
  const outer = project({ 'app/package.json': {}, 'app/.depmigrate/last-run.json': record });
  expect((await outer.run('undo', '--cwd', 'app')).code).toBe(2);
  expect(existsSync(outer.path('x'))).toBe(false);
});

test('a changed or read-only file, or a read-only folder, stops the write and leaves nothing', () => {
  const app = project({ 'a.txt': 'a', 'b.txt': 'edited', 'c.txt': 'c', 'shut/d.txt': 'd' });
  chmodSync(app.path('c.txt'), 0o444);
  chmodSync(app.path('shut'), 0o555);
  const before = app.snapshot();
  const writing = (other) => () => commitChanges(app.root, [change('a.txt', 'a', 'A'), other]);
  expect(writing(change('b.txt', 'b', 'B'))).toThrow('b.txt changed on disk during the run.');
  expect(writing(change('b.txt', undefined, 'B'))).toThrow('b.txt changed on disk during the run.');
  expect(writing({ ...change('c.txt', 'c', 'C'), before: { ...state('c'), mode: 0o444 } })).toThrow(
    'c.txt is read-only.',
  );
  expect(writing(change('shut/d.txt', 'd', 'D'))).toThrow('shut/d.txt is in a read-only folder, shut.');
  chmodSync(app.path('shut'), 0o755);
  expect([app.snapshot(), existsSync(app.path('.depmigrate'))]).toEqual([before, false]);
});

test('hard links within the run stay linked, and one outside it keeps the old content', () => {
  const app = project({ 'a.txt': 'a' });
  for (const name of ['b.txt', 'outside.txt']) linkSync(app.path('a.txt'), app.path(name));
  commitChanges(app.root, [change('a.txt', 'a', 'A'), change('b.txt', 'a', 'A')]);
  expect(app.snapshot()).toEqual({ 'a.txt': 'A', 'b.txt': 'A', 'outside.txt': 'a' });
  expect(statSync(app.path('a.txt')).ino).toBe(statSync(app.path('b.txt')).ino);
});

test.runIf(process.getuid?.() === 0)('under root, files keep their owner and new ones get that of their folder', () => {
  const app = project({ 'a.txt': 'a' });
  chownSync(app.root, 1000, 1000);
  chownSync(app.path('a.txt'), 1001, 1001);
  commitChanges(app.root, [change('a.txt', 'a', 'A'), change('new/b.txt', undefined, 'B')]);
  expect(
    ['a.txt', 'new', 'new/b.txt', '.depmigrate/last-run.json'].map((path) => statSync(app.path(path)).uid),
  ).toEqual([1001, 1000, 1000, 1000]);
});

test("a second run is told of the first, and a dead run's lock does not block", async () => {
  const app = swapping();
  let finish;
  const first = whileLocked(app.root, () => new Promise((resolve) => (finish = resolve)));
  expect(await app.run()).toMatchObject({
    code: 2,
    stderr: `error: Another depmigrate run is at work in this project (process ${process.pid}).\nWait for it to end, and run again.\n`,
  });
  finish();
  await first;
  const dead = `.depmigrate/lock.${spawnSync('git', ['--version']).pid}..x.${hostname()}`;
  expect((await app.write({ [dead]: '' }).run()).code).toBe(0);
  expect(existsSync(app.path(dead))).toBe(false);
});

test("another program's changes fail with the run, and are undone with it", async () => {
  const app = project({ 'package.json': '{}', 'a.txt': 'a' });
  const before = app.snapshot();
  const upgrade = (end) =>
    asOneRun(app.root, ['package.json', 'lock'], async () => {
      commitChanges(app.root, [change('package.json', '{}', '{ }')]);
      app.write({ 'package.json': '{  }', lock: 'made' });
      commitChanges(app.root, [change('a.txt', 'a', 'A'), change('new/b.txt', undefined, 'B')]);
      end();
    });
  await expect(upgrade(() => JSON.parse('failure'))).rejects.toThrow(SyntaxError);
  expect(app.snapshot()).toEqual(before);
  await upgrade(() => undefined);
  expect(app.snapshot()).toEqual({ 'package.json': '{  }', lock: 'made', 'a.txt': 'A', 'new/b.txt': 'B' });
  await app.report('undo');
  expect([app.snapshot(), existsSync(app.path('new'))]).toEqual([before, false]);
});
