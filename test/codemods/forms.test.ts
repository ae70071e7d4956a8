import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import * as codemods from 'depmigrate/codemods';
import { describe, expect, test } from 'vitest';
import { diskSource } from '../../src/tree/disk.js';
import { PendingTree } from '../../src/tree/pending-tree.js';
import { project, repositoryRoot } from '../support/project.js';

const { chainApi, insertIntoNamedArrayInFile, insertIntoNamedArrayInTree } = codemods;
const PLACE = { projectRoot: 'apps/web', relTargetFilePath: '/src/a.ts' };
const PATH = 'apps/web/src/a.ts';
const add = (code) => ({ varId: 'list', code, insert: { index: 'end' } });

function open(files) {
  const app = project(files);
  return { app, tree: new PendingTree(diskSource(app.root)) };
}

describe('forms', () => {
  test('each edit has all three', () => {
    const stems = (form) =>
      Object.keys(codemods).flatMap((name) => (name.endsWith(form) ? name.replace(form, '') : []));
    expect(stems('InSource')).toHaveLength(33);
    expect([stems('InFile'), stems('InTree')]).toEqual([stems('InSource'), stems('InSource')]);
  });

  test('InFile gives the text and writes nothing', () => {
    const app = project({ 'a.vue': '<p>[]</p>\n<script>\nconst list = [];\n</script>\n' });
    const before = app.snapshot();
    expect(insertIntoNamedArrayInFile(app.path('a.vue'), add('a'))).toBe(
      '<p>[]</p>\n<script>\nconst list = [a];\n</script>\n',
    );
    expect(app.snapshot()).toEqual(before);
    expect(() => insertIntoNamedArrayInFile(app.path('b.ts'), add('a'))).toThrow(
      `Cannot read ${app.path('b.ts')}: it does not exist.`,
    );
  });

  test('InTree writes before it is awaited, and reads pending changes', async () => {
    const { app, tree } = open({ [PATH]: 'const list = [];' });
    const first = insertIntoNamedArrayInTree(tree, { ...PLACE, ...add('a') });
    const second = insertIntoNamedArrayInTree(tree, { ...PLACE, ...add('b') });
    expect(tree.read(PATH, 'utf8')).toBe('const list = [a, b];');
    expect([await first, await second]).toEqual(['const list = [a];', 'const list = [a, b];']);
    expect(app.read(PATH)).toBe('const list = [];');
  });

  test.each([
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ])('InTree keeps %s', async (_, bytes) => {
    const { tree } = open({ [PATH]: bytes("const list = ['é'];") });
    await insertIntoNamedArrayInTree(tree, { ...PLACE, ...add('a') });
    expect(tree.read(PATH)).toEqual(bytes("const list = ['é', a];"));
  });

  test('InTree names what is wrong, and writes nothing', async () => {
    const { tree } = open({ [PATH]: 'const list = [];' });
    const run = (options) => insertIntoNamedArrayInTree(tree, { ...PLACE, ...add('a'), ...options });
    await expect(run({ projectRoot: undefined })).rejects.toThrow('The option projectRoot is missing.');
    await expect(run({ projectRoot: '' })).rejects.toThrow('Cannot read src/a.ts: it does not exist.');
    await expect(run({ varId: 'lust', strict: true })).rejects.toThrow(`${PATH}: There is no array named lust.`);
    expect(tree.listChanges()).toEqual([]);
  });

  test('format touches that file alone, and loses no edit made meanwhile', async () => {
    const { app, tree } = open({ [PATH]: 'const list=[]', '.prettierrc': { semi: false } });
    symlinkSync(join(repositoryRoot, 'node_modules'), app.path('node_modules'));
    tree.write('other.ts', 'a  =  1');
    const formatted = insertIntoNamedArrayInTree(tree, { ...PLACE, ...add('a'), format: true });
    void insertIntoNamedArrayInTree(tree, { ...PLACE, ...add('b') });
    await formatted;
    expect([tree.read(PATH, 'utf8'), tree.read('other.ts', 'utf8')]).toEqual(['const list = [a, b]\n', 'a  =  1']);
    expect(await codemods.saveAndFormatTree({ tree, filePath: 'new.ts', fileContent: 'b=2;' })).toBe('b = 2\n');
  });

  test('a transform is a function from text to text', async () => {
    const { app, tree } = open({ [PATH]: 'a' });
    const transform = (source) => `${source}b`;
    expect(codemods.transformInSource('a', { transform })).toBe('ab');
    expect(codemods.transformInFile(app.path(PATH), { transform })).toBe('ab');
    await codemods.transformInTree(tree, { ...PLACE, transform });
    expect([tree.read(PATH, 'utf8'), app.read(PATH)]).toEqual(['ab', 'a']);
    expect(() => codemods.transformInSource('a', { transform() {} })).toThrow(
      'The result of transform must be a string',
    );
  });
});

describe('chains', () => {
  const SOURCE = "import { Old } from './old';\nclass A {\n  m() {}\n}\nclass B {}\n";
  const STEPS = [
    { api: 'remove', ops: [{ name: 'imports', def: { importFileRef: './old' } }] },
    {
      api: 'insert',
      ops: [
        { name: 'import', def: { code: "import { Model } from './models'" } },
        { name: 'classDecorator', def: { classId: 'B', code: '@Model()' } },
      ],
    },
    {
      api: 'replace',
      ops: [{ name: 'classDecorator', def: { classId: 'B', decoratorId: 'Model', code: '@Model(1)' } }],
    },
  ];
  const RESULT = "import { Model } from './models';\nclass A {\n  m() {}\n}\n@Model(1)\nclass B {}\n";

  test('defaults reach groups taken earlier, and a call overrides them', () => {
    const chain = chainApi(SOURCE);
    const { insert, remove } = chain;
    chain.setDefaults({ classId: 'A' }).setDefaultOpts({ methodId: 'm' });
    insert
      .classMethodDecorator({ code: '@Post()', classId: undefined })
      .classDecorator({ code: '@Model()', classId: 'B' });
    remove.import({ importFileRef: './old', importId: 'Other' });
    expect(chain.source).toBe(
      "import { Old } from './old';\nclass A {\n  @Post()\n  m() {}\n}\n@Model()\nclass B {}\n",
    );
  });

  test('one group works over a string', () => {
    const options = { varId: 'list', code: 'b' };
    expect(codemods.insertApi('let list = [a]').inNamedArray(options).source).toBe('let list = [b, a]');
    expect(codemods.removeApi('let list = [a]').fromNamedArray(options).source).toBe('let list = []');
    expect(codemods.replaceApi('let list = { a }').inObject(options).source).toBe('let list = { b }');
  });

  test('stored steps wait for applyStores, and run in the order written', () => {
    const chain = chainApi(SOURCE)
      .loadChain(STEPS.slice(0, 1))
      .loadChain(JSON.stringify(STEPS.slice(1)));
    expect(chain.source).toBe(SOURCE);
    expect(chain.applyStores().applyStores().source).toBe(RESULT);
  });

  test('a step that fails is named, and none is applied', () => {
    const chain = chainApi(SOURCE).loadChain([STEPS[0], { api: 'insert', ops: [{ name: 'inArray' }] }]);
    expect(() => chain.applyStores()).toThrow('chain[1].ops[0]: The option varId is missing.');
    expect(chain.source).toBe(SOURCE);
  });

  test.each([
    ['{', 'chain:1:2: not valid JSON'],
    [{}, 'chain must be a list of { api, ops }'],
    [[{ api: 'add', ops: [] }], "chain[0].api must be one of 'insert', 'remove', 'replace', but is 'add'."],
    [[{ api: 'insert', ops: [{ name: 'toString' }] }], 'chain[0].ops[0].name must be one of'],
  ])('the definition %j is refused', (definition, message) => {
    expect(() => chainApi('').loadChain(definition)).toThrow(message);
  });

  test('saveFile writes to the tree if one is set, else to the disk', async () => {
    const { app, tree } = open({ 'a.ts': SOURCE, 'disk.json': STEPS });
    tree.write('pending.json', JSON.stringify(STEPS));
    await chainApi(SOURCE).setTree(tree).loadChainFromFile('pending.json').applyStores().saveFile(app.path('a.ts'));
    expect([tree.read('a.ts', 'utf8'), app.read('a.ts')]).toEqual([RESULT, SOURCE]);
    await chainApi(SOURCE).loadChainFromFile(app.path('disk.json')).applyStores().saveFile(app.path('a.ts'));
    expect(app.read('a.ts')).toBe(RESULT);
  });
});
