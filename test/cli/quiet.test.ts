import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { LEDGER, RENAME, SWAP, repository, source } from '../git/repository.js';
import { libProject, project } from '../support/project.js';

const idle = (id) => ({ id, changes: [{ kind: 'renameExport', from: id, to: `${id}2` }] });

describe('entries that changed nothing', () => {
  test('share one line of the ledger, and each counts as applied', async () => {
    const app = libProject([idle('a'), SWAP, idle('b'), { ...idle('c'), repeatable: false }], {
      'a.ts': source('div(1, 2);'),
    });
    await app.report();
    expect(app.ledger().map(({ id, also = [] }) => [id, ...also.map((other) => other.id)])).toEqual([
      ['a', 'b', 'c'],
      ['swap'],
    ]);
    expect((await app.report('status')).migrations.map(({ status }) => status)).toEqual(Array(4).fill('applied'));
    expect((await app.report()).files).toEqual([]);
  });

  test('are replayed on old code that comes in later', async () => {
    const repo = repository({ 'a.ts': source() }, [idle('a'), SWAP]);
    await repo.on('old', () => repo.commit('Old', { 'b.ts': source('div(1, 2);') }));
    await repo.upgrade();
    repo.git('merge', '-q', '--no-edit', 'old');
    await repo.settlesTo({ 'b.ts': source('div(2, 1);') });
  });

  test('get no line if they are built in, run each time, and no upgrade is known', async () => {
    const app = project({
      'package.json': { dependencies: { 'try-lib': '^2.0.0' } },
      'a.ts': "import { sum } from 'try-lib';",
    });
    await app.report();
    expect(existsSync(app.path(LEDGER))).toBe(false);
  });

  test('are an error where their list is damaged', async () => {
    const app = libProject([idle('a'), idle('b')]);
    await app.report();
    const { code, stderr } = await app.write({ [LEDGER]: app.read(LEDGER).replace('"id":"b"', '"id":1') }).run();
    expect([code, stderr.split('\n')[0]]).toEqual([2, `error: ${LEDGER}:1: "id" is missing or not valid.`]);
  });
});

test.each([
  [[], '2', false],
  [['--from', '1'], '2', true],
  [['--optional'], '2', true],
  [[], '1', true],
])('with %j, an old form that still works in %s is rewritten: %s', async (flags, stillWorks, isRewritten) => {
  const app = libProject([{ ...RENAME, stillWorks }], { 'a.ts': source() });
  await app.report('lib', ...flags);
  expect(app.read('a.ts').includes('quotient')).toBe(isRewritten);
});

test('a parent that reads a renamed prop from its child is reported', async () => {
  const changes = [{ kind: 'renameProp', of: 'Tab', from: 'label', to: 'title' }];
  const text = `import { Tab } from 'lib';\nconst a = <Tab label="a" />;\nconst names = (tabs) => tabs.map((tab) => tab.props.label);\n`;
  const { findings } = await libProject([{ changes }], { 'a.tsx': text }).report();
  expect(findings.map(({ line }) => line)).toEqual([3]);
});

test('a renamed module takes a worker along, and reports mocks that it would lose', async () => {
  const app = libProject([{ changes: [{ kind: 'renameModule', from: 'lib/old', to: 'lib/next' }] }], {
    'a.ts': "new URL('lib/old/worker.js', import.meta.url);",
    'b.ts': "jest.mock('lib/next', () => ({}));\njest.mock('lib/old', () => ({}));",
    '__mocks__/lib/old.js': 'module.exports = {};',
  });
  const { findings } = await app.report();
  expect([app.read('a.ts'), findings.map(({ path, line }) => `${path}:${line}`)]).toEqual([
    "new URL('lib/next/worker.js', import.meta.url);",
    ['__mocks__/lib/old.js:1', 'b.ts:2'],
  ]);
});
