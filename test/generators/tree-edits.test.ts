import { chmodSync } from 'node:fs';
import * as generators from 'depmigrate/generators';
import { createTreeWithEmptyWorkspace } from 'depmigrate/testing';
import { describe, expect, test } from 'vitest';
import { libProject, project } from '../support/project.js';

const { addExport, applyChangesToString, editSourceFile, generateFiles, getProjects, names } = generators;

function treeWith(files) {
  const tree = createTreeWithEmptyWorkspace();
  for (const [path, content] of Object.entries(files))
    tree.write(path, typeof content === 'string' ? content : JSON.stringify(content));
  return tree;
}

describe('generateFiles', () => {
  test('renders contents and paths, copies binary files and keeps a script executable', () => {
    const image = Buffer.from([0x89, 0, 0x3c, 0x25, 0xff]);
    const templates = project({
      '__tests__/__name__.ts__tmpl__': '<%- name %>\r\n',
      '.env.template': '',
      'a.png': image,
      'run.sh': '',
    });
    chmodSync(templates.path('run.sh'), 0o755);
    const tree = treeWith({});
    generateFiles(tree, templates.root, 'out', { name: '$&<%', tmpl: '' });
    expect(tree.listChanges()).toEqual([
      { path: 'out/.env', type: 'CREATE', content: Buffer.from('') },
      { path: 'out/__tests__/$&<%.ts', type: 'CREATE', content: Buffer.from('$&<%\r\n') },
      { path: 'out/a.png', type: 'CREATE', content: image },
      { path: 'out/run.sh', type: 'CREATE', content: Buffer.from(''), options: { mode: 0o755 } },
    ]);
  });

  test.each([
    ['overwrite', 'theirs'],
    ['keepExisting', 'mine'],
  ])('%s', (overwriteStrategy, text) => {
    const tree = treeWith({ a: 'mine' });
    generateFiles(tree, project({ a: 'theirs' }).root, '.', {}, { overwriteStrategy });
    expect(tree.read('a', 'utf8')).toBe(text);
  });
});

test.each([
  ['', undefined, "export * from './b';\n"],
  ['export * from "./a" // A\r\n\r\nrun()', undefined, 'export * from "./a" // A\r\nexport * from "./b"\r\n\r\nrun()'],
  ['// Licence\n', ['b'], "// Licence\nexport { b } from './b';\n"],
  ["export { a } from './b';\n", ['a', 'b'], "export { a } from './b';\nexport { b } from './b';\n"],
  ["export * from './b.js';\n", ['b'], "export * from './b.js';\n"],
  ["export type * from './b';", undefined, "export type * from './b';\nexport * from './b';"],
])('addExport to %j', (before, exported, after) => {
  const tree = treeWith(before ? { 'index.ts': before } : {});
  addExport(tree, 'index.ts', './b', exported);
  addExport(tree, 'index.ts', './b', exported);
  expect(tree.read('index.ts', 'utf8')).toBe(after);
});

test.each([
  ['a.ts', 'import a from "a"\r\n\r\na()\r\n', 'import a from "a"\r\nimport b from "b"\r\n\r\na()\r\n'],
  [
    'a.vue',
    "<script>\nimport a from 'a';\n</script>\n<template><p /></template>\n",
    "<script>\nimport a from 'a';\nimport b from 'b';\n</script>\n<template><p /></template>\n",
  ],
])('editSourceFile writes in the style of %s', (path, before, after) => {
  const tree = treeWith({ [path]: before });
  editSourceFile(tree, path, (file) => file.addImportDeclaration({ defaultImport: 'b', moduleSpecifier: 'b' }));
  expect(tree.read(path, 'utf8')).toBe(after);
});

test('getProjects reads project.json files and package workspaces', () => {
  const tree = treeWith({
    'package.json': { name: 'root', workspaces: ['packages/*'] },
    'packages/a/package.json': { name: '@acme/a', nx: { tags: ['x'] } },
    'packages/b/package.json': { name: '@acme/b', nx: { tags: ['x'] } },
    'packages/b/project.json': { name: 'b', tags: ['y'] },
    'apps/web/project.json': { projectType: 'application' },
    'fixtures/package.json': { name: 'no-member' },
    'node_modules/c/project.json': {},
  });
  expect([...getProjects(tree).values()]).toEqual([
    { name: 'web', root: 'apps/web', projectType: 'application' },
    { name: '@acme/a', root: 'packages/a', tags: ['x'] },
    { name: 'b', root: 'packages/b', tags: ['x', 'y'] },
  ]);
  expect(generators.getWorkspaceLayout(tree)).toEqual({ appsDir: 'apps', libsDir: 'packages' });
  expect(() => generators.readProjectConfiguration(tree, 'a')).toThrow('Did you mean "@acme/a"?');
});

test('names keeps letters of any script', () => {
  expect(names('größe prüfen')).toEqual({
    name: 'größe prüfen',
    className: 'GrößePrüfen',
    propertyName: 'größePrüfen',
    constantName: 'GRÖSSE_PRÜFEN',
    fileName: 'größe-prüfen',
  });
});

test('applyChangesToString takes offsets of the original text', () => {
  const changes = [
    { type: 'Insert', index: 6, text: '!' },
    { type: 'Delete', start: 1, length: 3 },
    { type: 'Insert', index: 2, text: 'X' },
  ];
  expect(applyChangesToString('abcdef', changes)).toBe('aXef!');
  expect(() => applyChangesToString('abc', changes)).toThrow('does not lie in a text of 3 characters');
});

test('a migration can use them', async () => {
  const app = libProject([{ implementation: 'm' }], {
    'libs/a/project.json': '{ "name": "a" } // A\n',
    'm.ts': `import { defineMigration } from 'depmigrate';
      import { getProjects, updateJson } from 'depmigrate/generators';
      export default defineMigration(({ tree }) => {
        for (const { root } of getProjects(tree).values()) updateJson(tree, root + '/project.json', (json) => ({ ...json, v: 2 }));
      });`,
  });
  await app.run('lib');
  expect(app.read('libs/a/project.json')).toBe('{ "name": "a", "v": 2 } // A\n');
});
