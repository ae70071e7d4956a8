import { expect, test } from 'vitest';
import { GAP, repository, source } from './repository.js';

// The two main stories. test/slow/git has the many others.
const START = { 'a.ts': source('div(1, 2);', ...GAP) };
const GAINED = { 'a.ts': source('div(1, 2);', ...GAP, 'div(3, 4);') };
const SWAPPED = { 'a.ts': source('div(2, 1);', ...GAP, 'div(4, 3);') };

test('an upgrade branch is rebased onto a main that has gained old code', async () => {
  const repo = repository(START);
  await repo.on('upgrade', () => repo.upgrade());
  repo.commit('Go on', GAINED);
  repo.git('rebase', 'main', 'upgrade');
  expect((await repo.report('check')).code).toBe(1);
  await repo.settlesTo(SWAPPED);
});

test('a feature branch is rebased onto migrated main, where new code is left alone', async () => {
  const repo = repository(START);
  await repo.on('feature', () => repo.commit('Feature', GAINED));
  await repo.upgrade();
  repo.commit('New code', { 'b.ts': source('div(1, 2);') });
  repo.git('rebase', 'main', 'feature');
  await repo.settlesTo({ ...SWAPPED, 'b.ts': source('div(1, 2);') });
});
