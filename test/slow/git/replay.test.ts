import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../../support/project.js';
import { GAP, LEDGER, RENAME, SWAP, manifest, registry, repository, source } from '../../git/repository.js';

/** `upgrade` has the migration, and `main` has gone on without it. */
async function diverged(start, gained, entries) {
  const repo = repository(start, entries);
  await repo.on('upgrade', () => repo.upgrade());
  repo.commit('Go on', gained);
  return repo;
}

const START = { 'a.ts': source('div(1, 2);', ...GAP) };
const GAINED = { 'a.ts': source('div(1, 2);', ...GAP, 'div(3, 4);'), 'b.ts': source('div(5, 6);') };
const SWAPPED = { 'a.ts': source('div(2, 1);', ...GAP, 'div(4, 3);'), 'b.ts': source('div(6, 5);') };

describe('each call is swapped exactly once', () => {
  test('the upgrade branch is rebased onto main', async () => {
    const repo = await diverged(START, GAINED);
    repo.git('rebase', 'main', 'upgrade');
    expect((await repo.report('check')).code).toBe(1);
    await repo.settlesTo(SWAPPED);
  });

  test.each([false, true])('its rebase stops, and resolve settles it (sources first: %s)', async (isSplit) => {
    const repo = repository({ 'a.ts': source('div(1, 2);') });
    await repo.on('upgrade', async () => {
      repo.bump();
      await repo.report();
      if (isSplit) repo.git('commit', '-m', 'Sources', 'a.ts');
      repo.commit('Upgrade');
    });
    repo.commit('Go on', { 'a.ts': source('div(1, 9);', 'div(3, 4);'), 'b.ts': GAINED['b.ts'] });
    repo.conflict('rebase', 'main', 'upgrade');
    expect((await repo.run('resolve')).code).toBe(0);
    repo.git('-c', 'core.editor=true', 'rebase', '--continue');
    await repo.settlesTo({ 'a.ts': source('div(9, 1);', 'div(4, 3);'), 'b.ts': SWAPPED['b.ts'] });
  });

  test('main is merged into it, twice', async () => {
    const repo = await diverged(START, GAINED);
    repo.git('checkout', 'upgrade');
    repo.git('merge', 'main');
    await repo.settlesTo(SWAPPED);
    await repo.on('main', () => repo.commit('More', { 'c.ts': source('div(7, 8);') }));
    repo.git('merge', '--no-commit', 'main');
    await repo.settlesTo({ ...SWAPPED, 'c.ts': source('div(8, 7);') });
  });

  test('it is squashed into main', async () => {
    const repo = await diverged(START, GAINED);
    repo.git('merge', '--squash', 'upgrade');
    repo.commit('Upgrade');
    repo.git('branch', '-D', 'upgrade');
    await repo.settlesTo(SWAPPED);
  });

  test.each([[[]], [['--base', 'ORIG_HEAD']]])(
    'a feature branch is rebased onto migrated main, with %j',
    async (args) => {
      const repo = repository(START);
      await repo.on('feature', () => {
        repo.commit('First', { 'a.ts': GAINED['a.ts'] });
        repo.commit('Second', GAINED);
      });
      await repo.upgrade();
      repo.commit('New code', { 'c.ts': source('div(8, 7);') });
      repo.git('rebase', 'main', 'feature');
      await repo.settlesTo({ ...SWAPPED, 'c.ts': source('div(8, 7);') }, { args });
    },
  );

  test.each([
    ['cherry-picked', ['cherry-pick', 'feature']],
    ['squashed', ['merge', '--squash', 'feature']],
    ['merged', ['merge', 'feature']],
  ])('a feature is %s into migrated main', async (_, command) => {
    const repo = repository(START);
    await repo.on('feature', () => repo.commit('Feature', GAINED));
    await repo.upgrade();
    repo.git(...command);
    if (command.includes('--squash')) repo.git('commit', '--no-edit');
    await repo.settlesTo(SWAPPED);
  });

  test('two old branches are merged into migrated main', async () => {
    const repo = repository(START);
    await repo.on('one', () => repo.commit('One', { 'a.ts': GAINED['a.ts'] }));
    await repo.on('two', () => repo.commit('Two', { 'b.ts': GAINED['b.ts'] }));
    await repo.upgrade();
    repo.git('merge', 'one');
    repo.git('merge', 'two');
    await repo.settlesTo(SWAPPED);
  });

  test('old and migrated calls are neighbours, and mirror each other', async () => {
    const old = ['div(1, 2);', 'div(2, 1);', 'f(div(a, b), div(b, a));', 'div(1, 2);'];
    const repo = await diverged({ 'a.ts': source(old[0], 'f(div(a, b));') }, { 'a.ts': source(...old) });
    repo.conflict('merge', 'upgrade');
    repo.commit('Merge', { 'a.ts': source('div(2, 1);', 'div(2, 1);', 'f(div(b, a), div(b, a));', 'div(1, 2);') });
    await repo.settlesTo({ 'a.ts': source('div(2, 1);', 'div(1, 2);', 'f(div(b, a), div(a, b));', 'div(2, 1);') });
  });

  test('code written after the upgrade is left alone, even where it reads as the old code did', async () => {
    const repo = repository({ 'a.ts': source('const x = div(1, 2);') });
    await repo.upgrade();
    const later = { 'a.ts': source('div(1, 2);', 'const x = div(2, 1);', 'div(3, 4);'), 'b.ts': source('div(1, 2);') };
    repo.write(later);
    await repo.settlesTo(later);
  });

  test('sources are committed before the bump and the ledger, and the branch is rebased', async () => {
    const repo = repository(START);
    await repo.on('upgrade', async () => {
      repo.bump();
      await repo.report();
      repo.git('commit', '-m', 'Sources', 'a.ts');
      expect((await repo.report()).files).toEqual([]);
      repo.commit('Bump');
      await repo.settlesTo({ 'a.ts': source('div(2, 1);', ...GAP) });
    });
    repo.commit('Go on', { ...GAINED, 'a.ts': source('div(1, 2);', ...GAP, 'div(1, 2);', 'div(3, 4);') });
    repo.git('rebase', 'main', 'upgrade');
    await repo.settlesTo({ ...SWAPPED, 'a.ts': source('div(2, 1);', ...GAP, 'div(2, 1);', 'div(4, 3);') });
  });

  test('sources are formatted and committed early, and old code follows them', async () => {
    const repo = repository({ 'a.ts': source('div(1, 2);', 'div(2, 1);', ...GAP) });
    repo.bump();
    await repo.report();
    const formatted = ['div(', '  2,', '  1,', ')', 'div(1, 2)', ...GAP];
    repo.write({ 'a.ts': source(...formatted) });
    repo.git('commit', '-m', 'Sources', 'a.ts');
    repo.write({ 'a.ts': source(...formatted, 'div(3, 4)') });
    repo.git('commit', '-m', 'Old code', 'a.ts');
    await repo.settlesTo({ 'a.ts': source(...formatted, 'div(4, 3)') });
  });

  test('a run with --include is followed by a full one, whose sources are committed first', async () => {
    const repo = repository(GAINED);
    repo.bump();
    await repo.report('--include', 'a.ts');
    expect(repo.read('b.ts')).toBe(GAINED['b.ts']);
    await repo.report();
    repo.git('commit', '-m', 'Sources', 'a.ts', 'b.ts');
    await repo.settlesTo(SWAPPED);
  });

  test('a run with --include is followed by a full one, without git', async () => {
    const app = project({ 'package.json': manifest('2.0.0'), 'updates.json': registry([SWAP]), ...GAINED });
    await app.report('--include', 'a.ts');
    await app.report();
    const { files, warnings } = await app.report();
    expect(app.snapshot()).toMatchObject(SWAPPED);
    expect([files, warnings]).toEqual([
      [],
      ['Code that came in since swap ran cannot be checked: the project is not in a git repository.'],
    ]);
  });

  test('an edit that was not committed before the run makes the output read like HEAD', async () => {
    const repo = repository(START);
    repo.write({ 'a.ts': source('div(2, 1);', ...GAP) });
    repo.bump();
    await repo.report();
    await repo.settlesTo(START);
  });

  test('a conflict in sources that were committed first is settled by hand', async () => {
    const repo = repository({ 'a.ts': source('div(1, 2);') });
    await repo.on('upgrade', async () => {
      repo.bump();
      await repo.report();
      repo.git('commit', '-m', 'Sources', 'a.ts');
      repo.commit('Upgrade');
    });
    repo.commit('Go on', { 'a.ts': source('div(1, 9);', ...GAP, 'div(3, 4);') });
    repo.conflict('rebase', 'main', 'upgrade');
    repo.write({ 'a.ts': source('div(9, 1);', ...GAP, 'div(3, 4);') }).git('add', 'a.ts');
    repo.git('-c', 'core.editor=true', 'rebase', '--continue');
    await repo.settlesTo({ 'a.ts': source('div(9, 1);', ...GAP, 'div(4, 3);') });
  });

  test('a migration adds an import, moves files and edits a config', async () => {
    const module = `import { defineMigration } from 'depmigrate';
      export default defineMigration(({ tree }) => {
        for (const name of tree.children('src')) {
          const text = tree.read('src/' + name, 'utf8');
          if (name.endsWith('.old')) tree.rename('src/' + name, 'src/' + name.replace('.old', '.new'));
          else if (name.endsWith('.json')) tree.write('src/' + name, text.replace(/\\d+/g, '$&000'));
          else tree.write('src/' + name, "import { wrap } from 'wrap';\\n" + text.replace(/div\\(.*\\)/g, 'wrap($&)'));
        }
      });`;
    const gained = { 'src/b.ts': source('div(5, 6);'), 'src/b.old': 'b', 'src/b.json': '{ "seconds": 2 }\n' };
    const repo = await diverged({ 'src/a.old': 'a', 'move.ts': module }, gained, [{ implementation: 'move' }]);
    repo.git('merge', 'upgrade');
    repo.commit('Edit', { 'src/b.ts': source('div(5, 6);', '// mine') });
    await repo.settlesTo({
      'src/b.ts': `import { wrap } from 'wrap';\n${source('wrap(div(5, 6));', '// mine')}`,
      'src/b.new': 'b',
      'src/b.json': '{ "seconds": 2000 }\n',
    });
  });

  test('the project has had the new version all along', async () => {
    const repo = await diverged({ ...START, 'package.json': manifest('2.0.0') }, GAINED);
    repo.git('rebase', 'main', 'upgrade');
    await repo.settlesTo(SWAPPED);
  });

  test('the migration is a plain function of project and sources', async () => {
    const plain = `import { SyntaxKind } from 'ts-morph';
      export default function (project, sources) {
        for (const file of project.addSourceFilesAtPaths(sources))
          for (const call of file.getDescendantsOfKind(SyntaxKind.CallExpression)) {
            const [a, b] = call.getArguments();
            const [first, second] = [a.getText(), b.getText()];
            a.replaceWithText(second);
            b.replaceWithText(first);
          }
      }`;
    const repo = await diverged({ ...START, 'swap.ts': plain }, GAINED, [{ id: 'swap', implementation: 'swap' }]);
    repo.git('rebase', 'main', 'upgrade');
    await repo.settlesTo(SWAPPED);
  });

  test('--base guides the first run too', async () => {
    const repo = repository(START);
    repo.bump();
    repo.commit('Bump, and write for the new version', { 'b.ts': source('div(6, 5);') });
    await repo.report('--base', 'HEAD^');
    await repo.settlesTo({ 'a.ts': source('div(2, 1);', ...GAP), 'b.ts': source('div(6, 5);') });
  });
});

describe('chains', () => {
  const renamed = (files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replaceAll('div', 'quotient')]));

  test.each([
    ['a swap, then a rename', [SWAP, RENAME], renamed(SWAPPED)],
    [
      'a rename, then a swap',
      [RENAME, { id: 'swap', changes: [{ ...SWAP.changes[0], of: 'quotient' }] }],
      renamed(SWAPPED),
    ],
    ['two swaps', [SWAP, { ...SWAP, id: 'again' }], GAINED],
    ['a rename alone, whose import is already replaced', [RENAME], renamed(GAINED)],
  ])('%s', async (_, entries, expected) => {
    const repo = await diverged(START, GAINED, entries);
    repo.git('rebase', 'main', 'upgrade');
    await repo.settlesTo(expected);
  });

  test('branches from before each of two upgrades', async () => {
    const third = { id: 'third', version: '3.0.0', changes: [{ ...SWAP.changes[0], to: ['$a', '$b', '0'] }] };
    const repo = repository(START, [SWAP, third]);
    await repo.on('first', () => repo.commit('For 1', { 'b.ts': source('div(5, 6);') }));
    await repo.upgrade();
    await repo.on('second', () => repo.commit('For 2', { 'c.ts': source('div(8, 7);') }));
    await repo.upgrade('3.0.0');
    repo.git('merge', 'first');
    repo.git('merge', 'second');
    await repo.settlesTo({
      'a.ts': source('div(2, 1, 0);', ...GAP),
      'b.ts': source('div(6, 5, 0);'),
      'c.ts': source('div(8, 7, 0);'),
    });
  });
});

describe('where history cannot tell', () => {
  async function editedAfterMerge(old, edited) {
    const repo = await diverged(START, { 'b.ts': source(...old) });
    repo.git('merge', 'upgrade');
    repo.commit('Edit', { 'b.ts': source(...edited) });
    return repo;
  }

  test.each([
    ['one argument', ['div(a, b);'], ['div(a + 1, b);']],
    ['one of its lines', ['div(', '  a,', '  b,', ');'], ['div(', '  a,', '  c,', ');']],
    ['the outside of calls that it swaps', ['div(() => f(a), () => f(b));'], ['div(() => f(a) + 1, () => f(b));']],
    [
      'one of two callbacks',
      ['div(() => {', '  f(a);', '}, () => {', '  g(b);', '});'],
      ['div(() => {', '  f(a);', '}, () => {', '  g(c);', '});'],
    ],
  ])('an old call is reported and not half swapped when %s is edited', async (_, old, edited) => {
    const repo = await editedAfterMerge([...old, 'div(3, 4);'], [...edited, 'div(3, 4);']);
    await repo.settlesTo({ 'b.ts': source(...edited, 'div(4, 3);') }, { findings: ['b.ts:2'] });
  });

  test('an ignore comment settles it; a deleted or commented-out call needs nothing', async () => {
    const edited = ['// depmigrate-ignore-next-line', 'div(b, a + 1);', '// div(3, 4);'];
    const repo = await editedAfterMerge(['div(a, b);', 'div(3, 4);', 'div(5, 6);'], edited);
    await repo.settlesTo({ 'b.ts': source(...edited) });
  });

  test('an old call that has moved to another file is reported', async () => {
    const repo = await editedAfterMerge(['f();', 'div(a, b);'], ['f();']);
    repo.write({ 'c.ts': source('div(a, b);') });
    await repo.settlesTo({ 'c.ts': source('div(a, b);') }, { findings: ['c.ts:2'] });
  });

  test('a call whose name now comes from elsewhere is reported', async () => {
    const repo = await editedAfterMerge(['div(a, b);'], ['div(a, b);']);
    const own = { 'b.ts': "import { div } from './own';\ndiv(a, b);\n" };
    repo.write(own);
    await repo.settlesTo(own, { findings: ['b.ts:2'] });
  });

  test('a migrated call may be edited freely, but one that is changed back is reported until --base vouches for it', async () => {
    const repo = await editedAfterMerge(['div(a, b);', 'div(3, 4);'], ['div(a, b);', 'div(3, 4);']);
    await repo.on('old', () => repo.git('reset', '--hard', 'HEAD~2'));
    await repo.settlesTo({ 'b.ts': source('div(b, a);', 'div(4, 3);') });
    repo.commit('Edit again', { 'b.ts': source('div(b, c);', 'div(3, 4);') });
    await repo.settlesTo({ 'b.ts': source('div(b, c);', 'div(3, 4);') }, { findings: ['b.ts:3'] });
    await repo.settlesTo({ 'b.ts': source('div(b, c);', 'div(4, 3);') }, { args: ['--base', 'old'] });
  });

  test('code that main gained between the bump and the migration is reported', async () => {
    const repo = repository(START);
    repo.commit('Bump', { 'package.json': manifest('2.0.0') });
    await repo.on('upgrade', () => repo.upgrade());
    repo.commit('Go on', { 'b.ts': GAINED['b.ts'] });
    repo.git('merge', 'upgrade');
    await repo.settlesTo({ 'b.ts': GAINED['b.ts'] }, { findings: ['b.ts:2'] });
  });

  test('a backport of new code is not taken for its origin', async () => {
    const repo = repository(START);
    repo.git('branch', 'release');
    await repo.upgrade();
    repo.commit('New code', { 'b.ts': source('div(6, 5);') });
    await repo.on('release', () => repo.git('cherry-pick', 'main'));
    await repo.settlesTo({ 'b.ts': source('div(6, 5);') });
  });

  test("the migration's own findings stand until their code is edited", async () => {
    const repo = repository({ 'a.ts': source('div(...xs);', 'div(', '  next(),', '  other(),', ');') });
    await repo.upgrade();
    expect((await repo.report('check', '--strict')).code).toBe(1);
    const fixed = { 'a.ts': source('', 'div(...xs);', 'div(', '  other(),', '  next(),', ');') };
    repo.write(fixed);
    await repo.settlesTo(fixed, { findings: ['a.ts:3'] });
  });
});

describe('a ledger line that is gone', () => {
  test.each([true, false])('is put back, and nothing is swapped again (committed: %s)', async (isCommitted) => {
    const repo = repository(GAINED);
    repo.bump();
    await repo.report();
    const ledger = repo.read(LEDGER);
    if (isCommitted) {
      repo.commit('Upgrade');
      rmSync(repo.path('.depmigrate'), { recursive: true });
    }
    rmSync(repo.path(LEDGER));
    expect((await repo.report('check')).code).toBe(1);
    await repo.report();
    expect(repo.snapshot()).toMatchObject({ ...SWAPPED, [LEDGER]: ledger });
  });

  test('stays gone after a revert, so the migration runs anew', async () => {
    const repo = repository(GAINED);
    repo.commit('Bump', { 'package.json': manifest('2.0.0') });
    await repo.upgrade();
    repo.git('revert', '--no-edit', 'HEAD');
    await repo.report();
    await repo.settlesTo(SWAPPED);
  });
});

describe('checkouts', () => {
  test('a file is renamed, not yet staged, on a detached HEAD', async () => {
    const repo = await diverged(START, GAINED);
    repo.git('checkout', '--detach');
    repo.git('merge', 'upgrade');
    rmSync(repo.path('b.ts'));
    repo.write({ 'src/moved [1].ts': GAINED['b.ts'] });
    await repo.settlesTo({ 'src/moved [1].ts': SWAPPED['b.ts'] });
  });

  test('core.autocrlf', async () => {
    const repo = await diverged(START, { 'b.ts': source('div(', '  5,', '  6,', ');') });
    repo.git('config', 'core.autocrlf', 'true');
    repo.git('merge', 'upgrade');
    rmSync(repo.path('b.ts'));
    repo.git('checkout', '.');
    await repo.settlesTo({ 'b.ts': source('div(', '  6,', '  5,', ');').replaceAll('\n', '\r\n') });
  });

  test('a project in a subfolder of a linked worktree', async () => {
    const inApp = (files) =>
      Object.fromEntries(Object.entries(files).map(([path, content]) => [`app/${path}`, content]));
    const repo = repository(inApp({ ...START, 'package.json': manifest('1.0.0'), 'updates.json': registry([SWAP]) }));
    await repo.on('upgrade', async () => {
      await repo.write(inApp({ 'package.json': manifest('2.0.0') })).report('--cwd', 'app');
      repo.commit('Upgrade');
    });
    repo.commit('Go on', inApp(GAINED));
    const linked = project();
    repo.git('worktree', 'add', linked.root, 'upgrade');
    linked.git('rebase', 'main');
    await linked.report('--cwd', 'app');
    expect(linked.snapshot()).toMatchObject(inApp(SWAPPED));
  });

  test('--base must be a commit, and no option', async () => {
    const repo = repository(START);
    const results = [
      await repo.run('--base=--output=x'),
      await repo.run('--base', 'nowhere'),
      await project({ 'package.json': {} }).run('--base', 'HEAD'),
    ];
    expect(results.map(({ code, stderr }) => [code, stderr.split('\n')[0]])).toEqual([
      [2, 'error: --base --output=x: a ref cannot start with "-".'],
      [2, 'error: --base nowhere: there is no such commit.'],
      [2, 'error: --base needs git, and the project is not in a git repository.'],
    ]);
  });
});
