import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { toRequest } from '../../src/cli/flags.js';
import { parseScript } from '../../src/edit/parse-script.js';
import { onlyRespells } from '../../src/edit/respelling.js';
import { ProjectSession } from '../../src/engine/project-session.js';
import { Session } from '../../src/engine/session.js';
import { SourceFiles } from '../../src/engine/source-files.js';
import { prepare } from '../../src/run/prepare.js';
import { runPlan } from '../../src/run/run-plan.js';
import { memorySource } from '../../src/tree/file-source.js';
import { PendingTree } from '../../src/tree/pending-tree.js';
import { readRepository } from '../../src/workspace/repository.js';
import { libProject } from '../support/project.js';

describe('the second parse', () => {
  test.each([
    ['a plain name', 'f(old);', 'next', true],
    ['a member', 'a.old;', 'next', true],
    ['a keyword', 'f(old);', 'class', false],
    ['a word that is a keyword in some places', 'for (old of list);', 'async', false],
    ['more than a name', 'f(old);', 'a b', false],
    ['a number', 'a.old;', '1x', false],
    ['part of a name', 'f(older);', 'next', false],
    ['a string', 'f("old");', 'next', false],
    ['a tag', '<old></old>;', 'next', false],
    ['the owner of a tag', '<old.B></old.B>;', 'next', false],
  ])('%s: %s to %s skips it: %s', (_, text, to, expected) => {
    const start = text.indexOf('old');
    expect(onlyRespells(parseScript('a.tsx', text), [{ start, end: start + 3, text: to }])).toBe(expected);
  });
});

test('several migrations read each file once', async () => {
  const entry = (version, from, to) => ({
    package: 'lib',
    version,
    description: to,
    changes: [{ kind: 'renameExport', from, to }],
  });
  const files = memorySource({
    'package.json': JSON.stringify({ dependencies: { lib: '3.0.0' } }),
    'updates.json': JSON.stringify({ updates: [entry('2.0.0', 'a', 'b'), entry('3.0.0', 'b', 'c')] }),
    'user.ts': "import { a } from 'lib';",
    'other.ts': 'export {};',
  });
  const reads = [];
  const source = { ...files, read: (path) => (reads.push(path), files.read(path)) };
  const { tree } = await runPlan(prepare(source, toRequest(['lib'], {}, { cwd: files.root })));
  expect(tree.text('user.ts')).toBe("import { c } from 'lib';");
  expect(reads.filter((path) => path.endsWith('.ts')).sort()).toEqual(['other.ts', 'user.ts']);
});

test.each([Session, ProjectSession])('$name parses a file again only if it changed', (Kind) => {
  const source = memorySource({ 'package.json': '{}', 'a.ts': 'a;', 'b.ts': 'b;' });
  const tree = new PendingTree(source);
  const session = new Kind(new SourceFiles(tree, readRepository(source), () => true, []));
  const parsed = () => ['a.ts', 'b.ts'].map((path) => session.script(path).file);
  const before = parsed();
  tree.write('b.ts', 'c;');
  session.release();
  expect(parsed().map((file, index) => [file.text, file === before[index]])).toEqual([
    ['a;', true],
    ['c;', false],
  ]);
});

test('files that git tracks and the disk has lost are neither workspaces nor files', async () => {
  const app = libProject([{ implementation: 'migration' }], {
    'migration.ts': `import { defineMigration } from 'depmigrate';
      export default defineMigration(({ files, sources, workspaces, report }) =>
        report({ path: 'package.json' }, [...files('**/*.css'), sources.length, ...workspaces].join()));`,
    'kept.css': '',
    'gone/package.json': { dependencies: { lib: '^2.0.0' } },
    'gone/a.css': '',
    'gone/a.ts': '',
  });
  for (const args of [['init'], ['add', '.']]) app.git(...args);
  rmSync(app.path('gone'), { recursive: true });
  expect((await app.report('lib')).findings.map(({ message }) => message)).toEqual(['kept.css,0,.']);
});
