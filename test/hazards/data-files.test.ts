import { describe, expect, test } from 'vitest';
import { addDependency, editCss, editJson, editYaml, removeDependency, renameDependency } from '../../src/index.js';
import { memorySource } from '../../src/tree/file-source.js';
import { PendingTree } from '../../src/tree/pending-tree.js';

const changes = (path, open) => (name, before, change, after) =>
  test(name, () => {
    const tree = new PendingTree(memorySource(before === null ? {} : { [path]: before }));
    change(open(tree, path), tree);
    expect(tree.read(path).toString()).toBe(after);
  });

describe('editJson', () => {
  const json = changes('a.json', editJson);
  json(
    'changes one line',
    '\ufeff{\r\n    // why\r\n    "a": 1, /* and */\r\n    "b": [1,2],\r\n}',
    (f) => f.set(['a'], 2),
    '\ufeff{\r\n    // why\r\n    "a": 2, /* and */\r\n    "b": [1,2],\r\n}',
  );
  json(
    'makes the objects on a path',
    '{\n\t"a": 1 // why\n}\n',
    (f) => f.set(['b', 'c'], true),
    '{\n\t"a": 1, // why\n\t"b": {\n\t\t"c": true\n\t}\n}\n',
  );
  json('fills an empty object', '{\n  "a": {}\n}', (f) => f.set(['a', 'b'], 1), '{\n  "a": {\n    "b": 1\n  }\n}');
  json('appends to an array', '{ "a": [1] }', (f) => f.set(['a', 9], 2), '{ "a": [1, 2] }');
  json('removes a last key', '{\n  "a": 1,\n  "b": 2\n}', (f) => f.remove(['b']), '{\n  "a": 1\n}');
  json('renames a key in its place', '{ "a": 1, "b": 2 }', (f) => f.rename(['a'], 'z"'), '{ "z\\"": 1, "b": 2 }');
  json('makes a file', null, (f) => f.set(['a'], 1), '{\n  "a": 1\n}\n');
  test('refuses a broken file, and a rename onto a key', () => {
    const tree = new PendingTree(memorySource({ 'a.json': '{\n"a" 1}', 'b.json': '{"a":1,"b":2}' }));
    expect(() => editJson(tree, 'a.json').set(['a'], 2)).toThrow('a.json:2:5: not valid JSON');
    expect(() => editJson(tree, 'b.json').rename(['a'], 'b')).toThrow('b.json has both "a" and "b".');
  });
});

describe('editYaml', () => {
  const yaml = changes('a.yml', editYaml);
  const ANCHORS =
    "# top\nbase: &base\n    node: '18'   # why\n    list: [a,   b]\njob:\n    <<: *base\n    use: *base\n---\nnode: 1\n";
  yaml('changes one line', ANCHORS, (f) => f.set(['base', 'node'], '20'), ANCHORS.replace('18', '20'));
  yaml('quotes what would change type', 'a: x\n', (f) => f.set(['a'], '1.10'), 'a: "1.10"\n');
  yaml(
    'adds below a nested block',
    'a:\r\n  b:\r\n    - 1 # one\r\n\r\n# next\r\nz: 1',
    (f) => f.set(['a', 'c', 'd'], 2),
    'a:\r\n  b:\r\n    - 1 # one\r\n  c:\r\n    d: 2\r\n\r\n# next\r\nz: 1',
  );
  yaml(
    'appends to lists',
    'a:\n- x: 1\nb: [1]\n',
    (f) => [f.set(['a', 1], { y: 2, z: 3 }), f.set(['b', 1], 2)],
    'a:\n- x: 1\n- y: 2\n  z: 3\nb: [1, 2]\n',
  );
  yaml('fills an empty key', 'a:\nb: 1\n', (f) => f.set(['a', 'c'], 1), 'a:\n  c: 1\nb: 1\n');
  yaml('replaces a block, keeping its anchor', 'a: &x\n  b: 1\nc: *x\n', (f) => f.set(['a'], 2), 'a: &x 2\nc: *x\n');
  yaml(
    'removes keys and items',
    'a:\n  - b: 1\n    c: 2\n  - d # gone\ne:\n  f: 1\n',
    (f) => [f.remove(['a', 1]), f.remove(['a', 0, 'b']), f.remove(['e', 'f'])],
    'a:\n  - c: 2\ne: {}\n',
  );
  yaml('renames a key', "'a': 1 # why\n", (f) => f.rename(['a'], 'b'), "'b': 1 # why\n");
  yaml('makes a file', null, (f) => f.set(['a', 'b'], 1), 'a:\n  b: 1\n');
  test('refuses a path through an alias', () => {
    const file = editYaml(new PendingTree(memorySource({ 'a.yml': ANCHORS })), 'a.yml');
    expect(() => file.set(['job', 'use', 'node'], '20')).toThrow('a.yml: job.use is an alias of &base.');
  });
});

describe('editCss', () => {
  const rename = (root) => root.walkDecls('--old', (declaration) => void (declaration.prop = '--new'));
  const css = (path, before) =>
    changes(path, (tree) => tree)(
      `keeps the rest of ${path}`,
      before,
      (tree) => editCss(tree, path, rename),
      before.replace('--old:', '--new:'),
    );
  css('a.css', '/* --old */\r\na{--old:1 ;\r\n\tcolor : red}');
  css('a.scss', '// why\n@use "x";\na { &:hover { --old: #{$b}; } }\n');
  css(
    'a.vue',
    '<script>"<style>{</style>"</script>\n<style lang="scss" scoped>\n// why\na { --old: 1 }\n</style>\n<style lang="stylus">\na\n  b c\n</style>',
  );
});

test('dependencies change in the manifest that has them', () => {
  const tree = new PendingTree(
    memorySource({
      'package.json': '{\n  "devDependencies": {\n    "gone": "1",\n    "old": "1",\n    "z": "1"\n  }\n}\n',
      'app/package.json': '{\n  "dependencies": {\n    "a": "1",\n    "c": "1"\n  }\n}\n',
    }),
  );
  addDependency(tree, 'app/src/main.ts', 'b', '^2.0.0');
  addDependency(tree, 'app', 'a', '^9.0.0');
  removeDependency(tree, 'app', 'gone');
  renameDependency(tree, 'app', 'old', { name: 'new', range: '2' });
  expect(tree.text('package.json')).toBe('{\n  "devDependencies": {\n    "new": "2",\n    "z": "1"\n  }\n}\n');
  expect(tree.text('app/package.json')).toBe(
    '{\n  "dependencies": {\n    "a": "1",\n    "b": "^2.0.0",\n    "c": "1"\n  }\n}\n',
  );
});
