import { chmodSync, lstatSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { IMP, RENAME } from '../support/migrate.js';
import { libProject, project } from '../support/project.js';

const NEW = "import { newFn } from 'lib';";
const renaming = (files) => libProject([{ changes: [RENAME] }], files);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const SAVED = {
  'with a BOM and an emoji': (text) => Buffer.from(`\ufeff/* 😀 */ ${text}`),
  'with CRLF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'with mixed line ends': (text) => Buffer.from(text.replace('\n', '\r\n')),
  'in UTF-16': utf16,
  'in big-endian UTF-16': (text) => utf16(text).swap16(),
  'in UTF-16 with no BOM': (text) => Buffer.from(text, 'utf16le'),
  'in Windows-1252': (text) => Buffer.from(`/* caf\xe9 \x93 */ ${text}`, 'latin1'),
  'in UTF-8 with a stray byte': (text) =>
    Buffer.concat([Buffer.from('/* é'), Buffer.of(0xe9), Buffer.from(` */ ${text}`)]),
};

describe.each(Object.entries(SAVED))('saved %s', (_, save) => {
  const source = (name) => save(`import { ${name} } from 'lib';\n\n\t${name}();\n${name}()`);

  test('a source keeps every other byte, and its diff applies to the same', async () => {
    const [real, patched] = [0, 1].map(() => renaming({ 'a.ts': source('oldFn') }));
    await real.report('lib');
    patched.write({ 'out.diff': (await patched.run('lib', '--dry-run')).bytes }).git('apply', 'out.diff');
    expect([real.bytes('a.ts'), patched.bytes('a.ts')]).toEqual([source('newFn'), source('newFn')]);
  });

  test('a manifest and a registry are read as the clean ones', async () => {
    const registry = `{\n"updates": [{ "package": "lib", "version": "2.0.0", "description": "d", "changes": [${JSON.stringify(RENAME)},], },] // why\n}`;
    const app = project({
      'package.json': save('{\n"dependencies": { "lib": "2" }\n}'),
      'updates.json': save(registry),
      'a.ts': IMP,
    });
    await app.report('lib');
    expect(app.read('a.ts')).toBe(NEW);
  });
});

test.each([(text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`), utf16])(
  'a ledger is read as an editor saved it (%#)',
  async (save) => {
    const app = renaming({});
    await app.report('lib');
    const saved = save(app.read('depmigrate-ledger.jsonl'));
    const { migrations } = await app.write({ 'depmigrate-ledger.jsonl': saved }).report('lib');
    expect([migrations[0].status, app.bytes('depmigrate-ledger.jsonl')]).toEqual(['applied', saved]);
  },
);

test('odd paths are migrated, and their diff applies', async () => {
  const paths = ['a b/é.ts', 'app/[id]/(group)/a.ts', '.hidden/.a.ts', '-a.ts', 'a"b\tc.ts'];
  const app = renaming(Object.fromEntries(paths.map((path) => [path, IMP])));
  await app.run('lib', '--patch', 'out.diff');
  app.git('apply', 'out.diff');
  expect(paths.map(app.read)).toEqual(paths.map(() => NEW));
});

test('a file keeps its mode, and one with nothing to migrate its time', async () => {
  const app = renaming({ 'run.js': `#!/usr/bin/env node\n${IMP}`, 'b.ts': "import { other } from 'lib'; // oldFn" });
  chmodSync(app.path('run.js'), 0o755);
  utimesSync(app.path('b.ts'), 1000, 1000);
  await app.report('lib');
  expect([app.read('run.js'), statSync(app.path('run.js')).mode & 0o777, statSync(app.path('b.ts')).mtimeMs]).toEqual([
    `#!/usr/bin/env node\n${NEW}`,
    0o755,
    1e6,
  ]);
});

test('a read-only file stops the run before anything is written', async () => {
  const app = renaming({ 'a.ts': IMP, 'b.ts': IMP });
  chmodSync(app.path('b.ts'), 0o444);
  const before = app.snapshot();
  expect(await app.run('lib')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/b\.ts.*read-only|read-only.*b\.ts/),
  });
  expect(app.snapshot()).toEqual(before);
});

describe.each(['with git', 'without git'])('%s', (how) => {
  const prepared = (files) => {
    const app = renaming({ 'a.ts': IMP, ...files });
    if (how === 'with git') app.git('init', '-q');
    return app;
  };
  const changedBy = async (app) => (await app.report('lib')).files.map(({ path }) => path);

  test('links stay, and nothing outside is touched', async () => {
    const [app, outside] = [prepared({}), project({ 'x.ts': IMP })];
    const links = {
      'b.ts': 'a.ts',
      'gone.ts': 'nowhere',
      'out.ts': outside.path('x.ts'),
      out: outside.root,
      loop: '.',
      'self.ts': 'self.ts',
    };
    for (const [path, target] of Object.entries(links)) symlinkSync(target, app.path(path));
    expect(await changedBy(app)).toEqual(['a.ts', 'depmigrate-ledger.jsonl']);
    expect([
      outside.read('x.ts'),
      Object.keys(links).every((path) => lstatSync(app.path(path)).isSymbolicLink()),
    ]).toEqual([IMP, true]);
  });

  test('ignored, installed, nested and binary files are left alone', async () => {
    const app = prepared({
      '.gitignore': 'dist\n*.gen.ts\n',
      'dist/a.js': IMP,
      'src/.gitignore': '/out/\n!kept.gen.ts\n',
      'src/out/a.js': IMP,
      'src/a.gen.ts': IMP,
      'src/kept.gen.ts': IMP,
      'src/node_modules/x/a.js': IMP,
      'nested/a.ts': IMP,
      'video.ts': Buffer.from(`G\0\0\x10\0${IMP}\0`),
    });
    app.git('init', '-q', 'nested');
    const { files, findings } = await app.report('lib');
    expect([files.map(({ path }) => path), findings]).toEqual([
      ['a.ts', 'depmigrate-ledger.jsonl', 'src/kept.gen.ts'],
      [],
    ]);
  });
});
