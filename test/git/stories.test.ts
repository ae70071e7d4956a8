import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { GAP, LEDGER, manifest, registry, repository, source } from './repository.js';

/** A fresh clone, which has no reflog and no other branch. */
function cloneOf(repo, ...args) {
  const clone = project();
  clone.git('clone', '-q', '--no-local', '--single-branch', ...args, repo.root, '.');
  return clone;
}

test('a migrated call that reads like a deleted one is not swapped again', async () => {
  const repo = repository({ 'a.ts': source('div(w, h);', 'div(h, w);') });
  repo.bump();
  await repo.report();
  const kept = { 'a.ts': source('div(w, h);', '// Only one is left.') };
  repo.commit('Upgrade', kept);
  await repo.settlesTo(kept);
});

test('a call that was edited and then migrated in a squashed branch gets no finding', async () => {
  const repo = repository({ 'a.ts': source('div(a, b);') });
  await repo.on('upgrade', async () => {
    repo.commit('Edit', { 'a.ts': source('div(a + 1, b);') });
    await repo.upgrade();
  });
  repo.git('merge', '--squash', 'upgrade');
  repo.commit('Squashed');
  expect((await cloneOf(repo).report('check', '--strict')).code).toBe(0);
  repo.commit('Go on', { 'a.ts': source('div(b, a + 2);') });
  expect((await cloneOf(repo).report('check', '--strict')).code).toBe(0);
});

describe('code that was deleted before the upgrade', () => {
  async function deleted() {
    const repo = repository({
      'a.ts': source('div(1, 2);'),
      'b.ts': source('div(3, 4);', ...GAP, 'div(5, 6);', ...GAP),
    });
    rmSync(repo.path('a.ts'));
    repo.commit('Delete', { 'b.ts': source('div(3, 4);', ...GAP, ...GAP) });
    repo.commit('Edit', { 'b.ts': source('div(3, 7);', ...GAP, ...GAP) });
    await repo.upgrade();
    return repo;
  }
  const BACK = { 'a.ts': source('div(2, 1);'), 'b.ts': source('div(7, 3);', ...GAP, 'div(6, 5);', ...GAP) };

  test.each([['--no-edit'], ['--no-commit']])('is migrated after git revert %s', async (flag) => {
    const repo = await deleted();
    repo.git('revert', flag, 'HEAD~2');
    await repo.settlesTo(BACK);
  });

  test('is a finding when its file is restored by hand', async () => {
    const repo = await deleted();
    repo.git('checkout', 'HEAD~3', '--', 'a.ts');
    await repo.settlesTo({ 'a.ts': source('div(1, 2);') }, { findings: ['a.ts:2'] });
  });
});

describe('resolve', () => {
  test('settles the conflicts of a revert', async () => {
    const repo = repository({ 'a.ts': source('div(1, 2);') });
    repo.commit('Edit', { 'a.ts': source('div(1, 3);') });
    await repo.upgrade();
    repo.conflict('revert', '--no-edit', 'HEAD~');
    expect((await repo.report('resolve')).code).toBe(0);
    repo.git('commit', '-q', '--no-edit');
    await repo.settlesTo({ 'a.ts': source('div(2, 1);') });
  });

  test('settles the conflicts of a stash, and names the command for the rest of it', async () => {
    const repo = repository({ 'a.ts': source('div(1, 2);'), 'b.ts': source() });
    repo.write({ 'a.ts': source('div(1, 3);'), 'b.ts': source('div(4, 5);') });
    repo.git('stash');
    await repo.upgrade();
    repo.conflict('stash', 'pop');
    const { code, stderr } = await repo.run('resolve');
    await repo.report(.../depmigrate (--base \w+)/.exec(stderr)[1].split(' '));
    expect([code, repo.read('a.ts'), repo.read('b.ts')]).toEqual([0, source('div(3, 1);'), source('div(5, 4);')]);
  });
});

describe('an old branch that gains a commit after the upgrade has landed', () => {
  const now = Math.floor(Date.now() / 1000);
  const at = (repo, seconds, ...args) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: repo.root,
      stdio: 'pipe',
      env: { ...process.env, GIT_AUTHOR_DATE: `${now + seconds} +0000`, GIT_COMMITTER_DATE: `${now + seconds} +0000` },
    });
  async function rebased({ isBegun }) {
    const repo = repository({ 'a.ts': source('div(1, 2);') });
    await repo.on('old', () => isBegun && at(repo, -100, 'commit', '--allow-empty', '-m', 'Begin'));
    await repo.upgrade();
    repo.git('checkout', '-q', 'old');
    repo.write({ 'b.ts': source('div(3, 4);') }).git('add', '-A');
    at(repo, 100, 'commit', '-m', 'Late');
    at(repo, 200, 'rebase', 'main');
    return repo;
  }

  test('is migrated where reset --soft has squashed it', async () => {
    const repo = await rebased({ isBegun: true });
    repo.git('reset', '--soft', 'main');
    at(repo, 300, 'commit', '-m', 'Squashed');
    await repo.settlesTo({ 'b.ts': source('div(4, 3);') });
  });

  test('is warned of in a clone of the rebased branch', async () => {
    const clone = cloneOf(await rebased({ isBegun: false }), '-b', 'main');
    clone.git('pull', '-q', 'origin', 'old');
    expect((await clone.report('check')).warnings).toEqual([
      expect.stringContaining('may have been begun before swap ran'),
    ]);
  });

  test('is warned of once the host has rebased it into main', async () => {
    const repo = await rebased({ isBegun: true });
    repo.git('branch', '-f', 'main', 'old');
    expect((await cloneOf(repo, '-b', 'main').report('check')).warnings).toEqual([
      expect.stringContaining('was begun before swap ran'),
    ]);
  });
});

test('branches that share no file are replayed together', async () => {
  const repo = repository({ 'a.ts': source('div(1, 2);') });
  const names = ['b', 'c', 'd'];
  for (const name of names)
    await repo.on(name, () => repo.commit(name, { [`${name}.ts`]: source(`div(${name}, 1);`) }));
  await repo.upgrade();
  for (const name of names) repo.git('merge', '-q', '--no-edit', name);
  await repo.settlesTo(Object.fromEntries(names.map((name) => [`${name}.ts`, source(`div(1, ${name});`)])));
});

describe('a definition that two workspaces share', () => {
  const MIGRATION = `import { defineMigration } from 'depmigrate';
export default defineMigration(({ usages, edit }) => {
  for (const call of usages.calls('div')) edit.insertAfter(usages.definition(call.getArguments()[0]), ' * 1000');
});`;
  const user = source("import { delay } from '../delays';", 'div(delay);');
  const shared = (b) =>
    project({
      'package.json': { workspaces: ['a', 'b'] },
      'updates.json': registry([{ implementation: 'migration' }]),
      'migration.ts': MIGRATION,
      'delays.ts': 'export const delay = 5;\n',
      'a/package.json': manifest('2.0.0'),
      'b/package.json': manifest(b),
      'a/a.ts': user,
      'b/b.ts': user,
    });
  const outcome = (app, { findings }) => [
    app.read('delays.ts'),
    findings.map(({ path }) => path),
    app.read(LEDGER).trim().split('\n').length,
  ];
  const ONCE = ['export const delay = 5 * 1000;\n', ['delays.ts'], 2];

  test('is migrated once in a run for two versions', async () => {
    const app = shared('2.1.0');
    expect(outcome(app, await app.report())).toEqual(ONCE);
  });

  test('is migrated once in two runs', async () => {
    const app = shared('1.0.0');
    await app.report();
    expect(outcome(app, await app.write({ 'b/package.json': manifest('2.0.0') }).report())).toEqual(ONCE);
  });
});
