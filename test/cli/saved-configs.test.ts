import { expect, test } from 'vitest';
import { IMP, RENAME } from '../support/migrate.js';
import { libProject } from '../support/project.js';

const registryWith = (bytes) =>
  Buffer.from(
    JSON.stringify({
      updates: [{ package: 'lib', version: '2.0.0', id: 'a', description: '@', changes: [RENAME] }],
    }).replace('@', bytes),
    'latin1',
  );

test('a registry in a legacy code page runs, with a warning', async () => {
  const { warnings, files } = await libProject([], { 'updates.json': registryWith('\xc4\xe0'), 'a.ts': IMP }).report(
    'lib',
  );
  expect(warnings).toEqual([
    'updates.json is not UTF-8, so what it holds beyond ASCII may be misread. Save it as UTF-8.',
  ]);
  expect(files.map(({ path }) => path)).toEqual(['a.ts', 'depmigrate-ledger.jsonl']);
});

test('a registry that Shift-JIS makes invalid is refused with that cause', async () => {
  const { code, stderr } = await libProject([], { 'updates.json': registryWith('\x95\x5c\x8e\xa6') }).run('lib');
  expect([code, stderr.split('\n')[1]]).toEqual([2, 'It may be in a code page such as Shift-JIS: save it as UTF-8.']);
});

test('sorting the keys of a change keeps its checksum', async () => {
  const app = libProject([{ changes: [RENAME] }], { 'a.ts': IMP });
  await app.run('lib');
  const sorted = Object.fromEntries(Object.entries(RENAME).sort());
  app.write({
    'updates.json': { updates: [{ changes: [sorted], description: 'change 1', package: 'lib', version: '2.0.0' }] },
  });
  expect((await app.report('status')).warnings).toEqual([]);
});

test('a tsconfig.json that does not parse is named when its paths are needed', async () => {
  const { warnings } = await libProject([{ changes: [RENAME] }], {
    'tsconfig.json': '{ "compilerOptions": { "paths": ',
    'barrel.ts': "export * from 'lib';",
    'a.ts': "import { oldFn } from '~x/barrel';",
  }).report('lib');
  expect(warnings).toEqual(['tsconfig.json:1:33: not valid JSON (value expected). Its "paths" are not followed.']);
});

test('a source that Shift-JIS makes invalid is a finding with that cause', async () => {
  const source = Buffer.from(`${IMP}\nconst label = '\x96\xba\x95\xd7\x95\x5c';\n`, 'latin1');
  const { findings } = await libProject([{ changes: [RENAME] }], { 'a.ts': source }).report('lib');
  expect(findings.map(({ message }) => message.split('. ')[1])).toEqual([
    'It may be in a code page such as Shift-JIS: save it as UTF-8',
  ]);
});

test('a source with a backslash in its name is left out, with a warning', async () => {
  const { warnings, files } = await libProject([{ changes: [RENAME] }], { 'a\\b.ts': IMP }).report('lib');
  expect(warnings).toEqual(['a\\b.ts is left out, since its name holds a backslash. Rename or exclude it.']);
  expect(files.map(({ path }) => path)).toEqual(['depmigrate-ledger.jsonl']);
});
