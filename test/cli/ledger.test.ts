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
      `This branch was begun before swap ran and has been rebased (${id}), and this clone lacks its earlier commits. Run depmigrate where it was rebased, or pass its earlier tip to --base.`,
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
