import { expect, test } from 'vitest';
import { GAP, repository } from './repository.js';

const MOVE = { id: 'move', changes: [{ kind: 'moveExport', name: 'div', to: 'lib/math' }] };
const lines = (...code) => `${[code[0], code[1], ...GAP, ...code.slice(2)].join('\n')}\n`;

async function mergedWith(added) {
  const repo = repository({ 'a.js': lines("import * as lib from 'lib';", 'lib.div(1);') }, [MOVE]);
  await repo.on('feature', () =>
    repo.commit('Add', { 'a.js': lines("import * as lib from 'lib';", 'lib.div(1);', added) }),
  );
  await repo.upgrade();
  repo.git('merge', '-q', '--no-edit', 'feature');
  return repo;
}

test('a use of a namespace that a move has replaced is carried over after a merge', async () => {
  const repo = await mergedWith('lib.div(2);');
  await repo.settlesTo({ 'a.js': lines("import { div } from 'lib/math';", 'div(1);', 'div(2);') });
});

test('a use of another of its members is a finding', async () => {
  const repo = await mergedWith('lib.other(2);');
  const { findings } = await repo.report();
  expect(findings.map(({ line, message }) => [line, message])).toEqual([
    [6, 'This uses lib, whose import the migration has replaced. Import it again, and run again.'],
  ]);
});
