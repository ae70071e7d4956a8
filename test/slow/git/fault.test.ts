import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { whileLocked } from '../../../src/tree/commit.js';
import { LEDGER } from '../../git/repository.js';
import { launcher, libProject } from '../../support/project.js';

const preload = fileURLToPath(new URL('fault.cjs', import.meta.url));

/** It updates, creates and deletes, and would show if it ran twice. */
const MIGRATION = `import { defineMigration } from 'depmigrate';
export default defineMigration(({ tree }) => {
  for (const path of ['a.txt', 'b.txt']) tree.write(path, tree.read(path, 'utf8') + '!');
  tree.rename('old/c.txt', 'new/c.txt');
});`;
const fresh = () =>
  libProject([{ implementation: 'migration' }], {
    'migration.ts': MIGRATION,
    'a.txt': 'a',
    'b.txt': 'b',
    'old/c.txt': 'c',
  });
const NEW = { 'a.txt': 'a!', 'b.txt': 'b!', 'new/c.txt': 'c', [LEDGER]: 'one line' };
const OLD = { 'a.txt': 'a', 'b.txt': 'b', 'old/c.txt': 'c' };

function stateOf(app) {
  const files = Object.entries(app.snapshot()).filter(
    ([path]) => !/^(package\.json|updates\.json|migration\.ts)$/.test(path),
  );
  return Object.fromEntries(
    files.map(([path, text]) => [path, path === LEDGER && app.ledger().length === 1 ? 'one line' : text]),
  );
}

/** Runs the real command with a fault. Undefined if it makes fewer changes to the disk than `step`. */
function runWith(app, how, step, ...args) {
  const env = { ...process.env, FAULT: `${how}:${step}` };
  const result = spawnSync(process.execPath, ['--require', preload, launcher, ...args], {
    cwd: app.root,
    env,
    encoding: 'utf8',
  });
  if (result.stderr.includes('fault at')) return result;
  expect(result.status, result.stderr).toBe(0);
  return undefined;
}

/** Kills a run once it has replaced `a.txt` but not `b.txt`. */
function halfWritten(make = fresh) {
  for (let step = 18; step < 60; step++) {
    const app = make();
    runWith(app, 'kill', step);
    if (app.read('a.txt') === 'a!' && app.read('b.txt') === 'b') return app;
  }
  throw new Error('No step leaves the write half done.');
}

test('a run is killed at every step of its write, and the next one migrates exactly once', async () => {
  let torn = 0;
  for (let step = 1, app = fresh(); runWith(app, 'kill', step); step++, app = fresh()) {
    if (existsSync(app.path('.depmigrate/journal.json'))) torn++;
    const left = app.snapshot();
    expect((await app.run('check')).code).not.toBe(2);
    expect(app.snapshot()).toEqual(left);
    await app.report();
    expect(stateOf(app)).toEqual(NEW);
    await app.report('undo');
    expect(stateOf(app)).toEqual(OLD);
  }
  expect(torn).toBeGreaterThan(5);
});

test.each(['kill', 'ENOSPC', 'EACCES'])('undo meets %s at every step, and leaves all old or all new', async (how) => {
  let step = 1;
  for (; ; step++) {
    const app = fresh();
    await app.report();
    const result = runWith(app, how, step, 'undo');
    if (!result) break;
    if (how === 'EACCES') expect(stateOf(app)).toEqual(result.status === 0 ? OLD : NEW);
    if (how !== 'kill') expect(result.stderr).not.toContain('    at ');
    await whileLocked(app.root, async () => undefined);
    expect([OLD, NEW]).toContainEqual(stateOf(app));
    await app.report('undo');
    expect(stateOf(app)).toEqual(OLD);
  }
  expect(step).toBeGreaterThan(15);
});

test('recovery is itself killed at every step, and an edit made meanwhile is kept', async () => {
  const app = halfWritten();
  const copy = (from) => {
    const other = fresh();
    rmSync(other.root, { recursive: true });
    cpSync(from.root, other.root, { recursive: true });
    return other;
  };
  for (let step = 1, other = copy(app); runWith(other, 'kill', step, 'undo'); step++, other = copy(app)) {
    await whileLocked(other.root, async () => undefined);
    expect(stateOf(other)).toEqual(OLD);
  }
  for (const [edit, expected] of [
    [{ 'a.txt': 'a! mine' }, { 'a.txt': 'a! mine' }],
    [{ 'b.txt': 'b mine' }, { 'b.txt': 'b mine!' }],
  ]) {
    const other = copy(app).write(edit);
    await other.report();
    expect(stateOf(other)).toEqual({ ...NEW, ...expected });
  }
  const both = app.write({ 'a.txt': 'a! mine', 'b.txt': 'b mine' }).snapshot();
  expect((await app.run()).code).toBe(2);
  expect(app.snapshot()).toEqual(both);
});

test('a journal is dropped once its files have been reset, and replaced by a finished migration', async () => {
  const app = halfWritten(() => {
    const made = fresh();
    for (const args of [
      ['init', '-q'],
      ['add', '-A'],
      ['commit', '-qm', 'Start'],
    ])
      made.git(...args);
    return made;
  });
  const colleague = fresh();
  await colleague.report();
  app.git('reset', '--hard');
  app.git('clean', '-fd');
  rmSync(app.path('old'), { recursive: true });
  app.write(colleague.snapshot()).git('add', '-A');
  app.git('commit', '-qm', 'Migrate');
  const pulled = app.snapshot();
  expect((await app.run()).stderr).toContain('its files have been replaced since, and stay as they are');
  expect([app.snapshot(), existsSync(app.path('.depmigrate/journal.json'))]).toEqual([pulled, false]);
});

test('an interrupt at any step leaves all old, or all new with a word on it', () => {
  let finished = 0;
  for (let step = 1, app = fresh(), result; (result = runWith(app, 'interrupt', step)); step++, app = fresh()) {
    const isFinished = result.stderr.includes('the write was finished first');
    expect(isFinished ? [NEW] : [OLD, NEW]).toContainEqual(stateOf(app));
    finished += Number(isFinished);
  }
  expect(finished).toBeGreaterThan(10);
});
