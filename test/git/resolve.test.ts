import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GAP, LEDGER, SWAP, manifest, repository, source } from './repository.js';

/** `main` is migrated, and `feature` has these commits for the old version. */
async function withFeature(start, ...commits) {
  const repo = repository(start);
  await repo.on('feature', () => commits.forEach((files, index) => repo.commit(`Feature ${index}`, files)));
  await repo.upgrade();
  return repo;
}

const unmerged = (repo) => repo.git('diff', '--name-only', '--diff-filter=U');

test('a merge: the conflict is settled and staged, and the run after it swaps each call once', async () => {
  const repo = await withFeature(
    { 'a.ts': source('div(1, 2);') },
    { 'a.ts': source('div(1, 9);', 'div(3, 4);'), 'b.ts': source('div(5, 6);') },
  );
  repo.conflict('merge', 'feature');
  const before = repo.snapshot();
  const refused = await repo.run();
  expect([refused.code, refused.stderr]).toEqual([
    2,
    'error: a.ts holds conflict markers.\nRun depmigrate resolve to settle the conflicts that a migration caused, settle the rest by hand, and run again.\n',
  ]);
  expect((await repo.run('resolve', '--dry-run')).code).toBe(0);
  expect([repo.snapshot(), unmerged(repo)]).toEqual([before, 'a.ts\n']);
  expect((await repo.run('resolve')).code).toBe(0);
  expect([unmerged(repo), repo.git('show', ':a.ts')]).toEqual(['', source('div(9, 1);', 'div(4, 3);')]);
  await repo.settlesTo({ 'a.ts': source('div(9, 1);', 'div(4, 3);'), 'b.ts': source('div(6, 5);') });
});

test('a rebase whose earlier commit brought old code in cleanly', async () => {
  const repo = await withFeature(
    { 'a.ts': source('div(1, 2);', ...GAP) },
    { 'a.ts': source('div(1, 2);', ...GAP, 'div(3, 4);') },
    { 'a.ts': source('div(1, 9);', ...GAP, 'div(3, 8);') },
  );
  repo.conflict('rebase', 'main', 'feature');
  expect((await repo.run('resolve')).code).toBe(0);
  repo.git('-c', 'core.editor=true', 'rebase', '--continue');
  await repo.settlesTo({ 'a.ts': source('div(9, 1);', ...GAP, 'div(8, 3);') });
});

test('a real conflict keeps its markers, and a begun resolution is left alone', async () => {
  const all = (line) => ({ 'a.ts': source(line), 'b.ts': source(line), 'c.ts': source(line) });
  const repo = await withFeature(all('div(1, 2);'), all('div(1, 9);'));
  repo.commit('Edit', { 'a.ts': source('div(7, 1);') });
  repo.conflict('cherry-pick', 'feature');
  // As under a git that keeps no copy of what it wrote.
  rmSync(repo.path('.git/AUTO_MERGE'), { force: true });
  const begun = repo.read('b.ts').replace('div(1, 9)', 'div(9, 0)');
  repo.write({ 'b.ts': begun });
  const theirs = repo.git('rev-parse', '--short=7', 'feature').trim();
  for (const files of [['a.ts', 'c.ts'], []]) {
    const report = await repo.report('resolve');
    expect([report.code, report.files.map(({ path }) => path), unmerged(repo)]).toEqual([1, files, 'a.ts\nb.ts\n']);
    expect(report.findings.map(({ message }) => message.slice(0, 19))).toEqual([
      'Both sides changed ',
      'This was left alone',
    ]);
    expect(repo.snapshot()).toMatchObject({
      'a.ts': source('<<<<<<< HEAD', 'div(7, 1);', '=======', 'div(9, 1);', `>>>>>>> ${theirs}`),
      'b.ts': begun,
      'c.ts': source('div(9, 1);'),
    });
  }
});

test('a file that one side deleted and the other only migrated is deleted', async () => {
  const repo = repository({ 'a.ts': source('div(1, 2);') });
  await repo.on('feature', () => (rmSync(repo.path('a.ts')), repo.commit('Delete')));
  await repo.upgrade();
  repo.conflict('merge', 'feature');
  expect((await repo.report('resolve')).files).toEqual([{ path: 'a.ts', change: 'delete' }]);
  expect(repo.git('status', '--short')).toBe('D  a.ts\n');
});

test('two branches migrate different packages, and both are recorded', async () => {
  const other = { id: 'other', package: 'other', changes: [{ ...SWAP.changes[0], of: 'sub' }] };
  const file = (line) => source("import { sub } from 'other';", line);
  const repo = repository(
    { 'package.json': manifest('1.0.0', { other: '^1.0.0' }), 'a.ts': file('div(1, 2) + sub(3, 4);') },
    [SWAP, other],
  );
  const upgrade = async (lib, version) => {
    await repo.write({ 'package.json': manifest(lib, { other: version }) }).report();
    repo.commit(`Upgrade ${lib}`);
  };
  await repo.on('other', () => upgrade('1.0.0', '^2.0.0'));
  await upgrade('2.0.0', '^1.0.0');
  repo.conflict('merge', 'other');
  expect(unmerged(repo)).toBe(`a.ts\n${LEDGER}\npackage.json\n`);
  expect((await repo.run('resolve')).code).toBe(0);
  expect(repo.ledger().map(({ id }) => id)).toEqual(['swap', 'other']);
  expect(JSON.parse(repo.read('package.json'))).toEqual(manifest('2.0.0', { other: '^2.0.0' }));
  await repo.settlesTo({ 'a.ts': file('div(2, 1) + sub(4, 3);') });
});
