import { describe, expect, test, vi } from 'vitest';
import { RENAME, SWAP, registry, repository, source } from '../git/repository.js';
import { libProject, project } from '../support/project.js';

const [OLD, NEW] = [source('div(1, 2);'), source('div(2, 1);')];
const statuses = async (app) => (await app.report('status')).migrations.map(({ status }) => status);

describe('a line has the day and no time', () => {
  test.each([['run'], ['init']])('git apply of the dry run of %s gives the bytes of a real run', async (command) => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-03-04T05:06:07Z') });
    try {
      const [dry, real] = [1, 2].map(() => repository({ 'a.ts': OLD }, [SWAP, RENAME]));
      for (const app of [dry, real]) app.bump();
      const diff = project({ 'run.patch': (await dry.run(command, '--dry-run')).bytes });
      dry.git('apply', diff.path('run.patch'));
      vi.setSystemTime(new Date('2026-03-04T22:00:00Z'));
      await real.report(command);
      expect(dry.snapshot()).toEqual(real.snapshot());
      expect(new Set(real.ledger().map(({ date }) => date))).toEqual(new Set(['2026-03-04']));
    } finally {
      vi.useRealTimers();
    }
  });

  test('the last of skip, --only and skip on one day holds', async () => {
    const app = libProject([RENAME]);
    for (const [flag, status] of [
      ['--skip', 'skipped'],
      ['--only', 'applied'],
      ['--skip', 'skipped'],
      ['--only', 'applied'],
    ]) {
      await app.report(flag, 'rename');
      expect(await statuses(app)).toEqual([status]);
    }
  });

  test('the runs of one day are replayed in the order in which they ran', async () => {
    const wrap = { id: 'wrap', changes: [{ ...SWAP.changes[0], to: ['[$a]', '$b'] }] };
    const app = repository({ 'a.ts': OLD }, [SWAP, wrap]);
    await app.on('feature', () => app.commit('More', { 'b.ts': source('div(3, 4);') }));
    app.bump();
    await app.report('--only', 'wrap');
    await app.upgrade();
    app.git('merge', '-q', '--no-edit', 'feature');
    await app.settlesTo({ 'a.ts': source('div(2, [1]);'), 'b.ts': source('div(4, [3]);') });
  });

  test('a fresh clone warns of a rebased commit that was written just before the migration', async () => {
    const app = repository({ 'a.ts': OLD });
    await app.upgrade();
    const upgraded = Number(app.git('log', '-1', '--format=%at'));
    app.git('checkout', '-q', '-b', 'feature');
    app.write({ 'b.ts': OLD }).git('add', '-A');
    app.git('commit', '-q', '-m', 'More', `--date=@${upgraded - 1}`);
    const id = app.git('rev-parse', 'HEAD').slice(0, 7);
    expect((await app.report('check')).warnings).toEqual([
      `A branch was begun before swap ran and has been rebased (${id}), and this clone lacks its earlier commits. Run depmigrate where it was rebased, or pass its earlier tip to --base.`,
    ]);
  });
});

test('rewording an applied once-only entry does not run it again', async () => {
  const app = libProject([{ changes: SWAP.changes }], { 'a.ts': OLD });
  await app.report();
  app.write({ 'updates.json': registry([{ changes: SWAP.changes, description: 'other words' }]) });
  expect((await app.report()).files).toEqual([]);
  expect([app.read('a.ts'), await statuses(app)]).toEqual([NEW, ['applied']]);
});

describe('--patch', () => {
  test('refuses a file that is not a patch', async () => {
    const app = libProject([SWAP], { 'a.ts': OLD });
    const before = app.snapshot();
    const { code, stderr } = await app.run('--patch', 'a.ts');
    expect([code, app.snapshot()]).toEqual([2, before]);
    expect(stderr).toContain('--patch would overwrite a.ts, which is not a patch.');
  });

  test.each(['', 'diff --git a/old b/old\n'])('replaces %j', async (content) => {
    const app = libProject([SWAP], { 'a.ts': OLD, 'out.patch': content });
    await app.report('--patch', 'out.patch');
    expect(app.read('out.patch')).toBe((await app.run('--dry-run')).stdout);
  });
});

describe('without git, a file that a once-only migration could not parse', () => {
  const BROKEN = source('div(1, 2);', 'const = ;');

  test('is migrated once it is mended, and no other file again', async () => {
    const paths = ['i.ts', '[id].ts', '(group)/c.ts'];
    const app = libProject([SWAP], { 'i.ts': OLD, '[id].ts': BROKEN, '(group)/c.ts': BROKEN });
    await app.report();
    const again = await app.report();
    expect([again.files, again.findings.map(({ path }) => path)]).toEqual([[], ['(group)/c.ts', '[id].ts']]);
    await app.write({ '[id].ts': OLD }).report();
    expect(paths.map(app.read)).toEqual([NEW, NEW, BROKEN]);
    await app.write({ '(group)/c.ts': OLD }).report();
    expect(paths.map(app.read)).toEqual([NEW, NEW, NEW]);
    expect((await app.report()).files).toEqual([]);
  });

  test('gets the migrations in their order', async () => {
    const swap = { ...SWAP, version: '2.0.0', changes: [{ ...SWAP.changes[0], of: 'quotient' }] };
    const app = libProject([{ ...RENAME, version: '1.5.0' }, swap], { 'b.ts': `${BROKEN}// quotient\n` });
    await app.report();
    await app.write({ 'b.ts': OLD }).report();
    expect(app.read('b.ts')).toBe(NEW.replaceAll('div', 'quotient'));
  });

  test('is done with once it has needed no edit', async () => {
    const app = libProject([SWAP], { 'b.ts': BROKEN });
    await app.report();
    await app.write({ 'b.ts': source() }).report();
    expect((await app.write({ 'b.ts': NEW }).report()).files).toEqual([]);
  });
});

test('an --include that matches no source is a warning', async () => {
  const app = libProject([SWAP], { 'src/a.ts': OLD });
  expect((await app.report('--include', 'scr', '--include', 'src', '--include', '!lib')).warnings).toEqual([
    "--include scr matches no source file. Paths and globs start at the project's root.",
  ]);
});

test("the hints for one package's module in another's registry name a command that works", async () => {
  const app = project({
    'package.json': { dependencies: { lib: '^2.0.0', kit: '^1.0.0' } },
    'node_modules/kit/package.json': { name: 'kit', version: '1.0.0', depmigrate: { updates: 'updates.json' } },
    'node_modules/kit/updates.json': registry([{ id: 'm', implementation: 'm.cjs', repeatable: true }]),
    'node_modules/kit/m.cjs': "module.exports = (project) => project.createSourceFile('ran.ts', 'export {};');",
  });
  expect((await app.run('lib')).stderr).toBe(
    'Nothing to do.\nSkipped m: it is code from kit; to allow it, run "depmigrate lib kit" or list kit under "depmigrate.trust" in package.json.\n',
  );
  expect((await app.run('kit')).stderr).toBe(
    'Nothing to do.\nThe migrations that kit ships are for lib. Run them with: depmigrate lib kit\n',
  );
  expect((await app.run('lib', 'kit')).stderr).toBe(
    '1 migration changed 1 file.\nNext: review the diff, run your tests, and commit it with depmigrate-ledger.jsonl.\n',
  );
});
