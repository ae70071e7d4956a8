import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as generators from 'depmigrate/generators';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { install, installed, node } from '../../support/packages.js';
import { launcher, libProject, project } from '../../support/project.js';
import { installPacked, link } from './packed.js';

const OLD = "import { deprecatedSum } from 'try-lib';\r\n\r\ndeprecatedSum(1, 2);\r\n";
const NEW = OLD.replaceAll('deprecatedSum', 'sum');
const target = { targets: { migrations: { executor: 'depmigrate:check' } } };

function workspace(files = {}) {
  const app = project({
    'package.json': { name: 'root', dependencies: { 'try-lib': '^2.0.0' } },
    'nx.json': { analytics: false },
    '.gitignore': 'node_modules\n.nx\n',
    'libs/a/project.json': { name: 'a', ...target },
    'libs/a/index.ts': OLD,
    'libs/b/project.json': { name: 'b', ...target },
    'libs/b/index.ts': NEW,
    ...files,
  });
  link(app.root, installed('nx'));
  installPacked(app.root);
  const bin = createRequire(app.path('package.json'))('nx/package.json').bin.nx;
  const nx = (...args) => {
    const env = {
      ...process.env,
      NX_DAEMON: 'false',
      NX_NO_CLOUD: 'true',
      NX_ISOLATE_PLUGINS: 'false',
      NO_COLOR: '1',
      CI: 'true',
    };
    const { status, stdout, stderr } = spawnSync(process.execPath, [join('node_modules/nx', bin), ...args], {
      cwd: app.root,
      env,
      encoding: 'utf8',
    });
    return { code: status, output: stdout + stderr };
  };
  return { ...app, nx };
}

const ok = (text) => ({ code: 0, output: expect.stringContaining(text) });

describe('as an Nx plugin', () => {
  test('the generator previews and migrates, and the executor fails until it has', () => {
    const app = workspace();
    expect(app.nx('run', 'a:migrations')).toEqual({ code: 1, output: expect.stringContaining('libs/a/index.ts') });
    expect(app.nx('run', 'b:migrations')).toEqual(ok('Successfully ran target migrations'));
    expect(app.nx('g', 'depmigrate:migrate', 'try-lib', '--dry-run')).toEqual(ok('UPDATE libs/a/index.ts'));
    expect(app.read('libs/a/index.ts')).toBe(OLD);
    expect(readdirSync(app.root)).not.toContain('depmigrate-ledger.jsonl');
    expect(app.nx('g', 'depmigrate:migrate', 'try-lib')).toEqual(ok('CREATE depmigrate-ledger.jsonl'));
    expect(app.read('libs/a/index.ts')).toBe(NEW);
    expect(app.ledger()).toMatchObject([{ id: 'try-lib@2.0.0/fix-deprecated-sum', status: 'applied' }]);
    expect(app.nx('run', 'a:migrations')).toEqual(ok('Successfully ran target migrations'));
  });

  test("the generator takes the command's flags, and shows findings and errors", () => {
    const app = workspace({
      'updates.json': {
        updates: [
          {
            package: 'try-lib',
            version: '3.0.0',
            description: 'x',
            changes: [{ kind: 'report', of: 'sum', message: 'Gone.' }],
          },
        ],
      },
    });
    const { code, output } = app.nx(
      'g',
      'depmigrate:migrate',
      'try-lib',
      '--from',
      '2',
      '--to',
      '3',
      '--exclude',
      'libs/a',
    );
    expect({ code, output }).toEqual(ok('libs/b/index.ts:3:1 Gone.'));
    expect(app.read('libs/a/index.ts')).toBe(OLD);
    expect(app.nx('g', 'depmigrate:migrate', 'try-lib', '--to', '3.10')).toEqual({
      code: 1,
      output: expect.stringContaining('Write all three parts'),
    });
  });

  test("the helpers work in an Nx generator, on Nx's tree", () => {
    const app = workspace({
      'libs/a/project.json': '{\n  // Mine\n  "name": "a"\n}\n',
      'tools/generators.json': { generators: { g: { factory: './g.cjs', schema: './schema.json' } } },
      'tools/schema.json': { properties: {} },
      'tools/files/__fileName__.ts.template': 'export class <%= className %> {}\n',
      'tools/g.cjs': `const g = require('depmigrate/generators');
        module.exports = async (tree) => {
          g.writeJson(tree, 'libs/c/project.json', { name: 'c' });
          tree.delete('libs/b');
          g.updateJson(tree, 'libs/a/project.json', (json) => ({ ...json, tags: [[...g.getProjects(tree).keys()].join()] }));
          g.generateFiles(tree, __dirname + '/files', g.readProjectConfiguration(tree, 'c').root, g.names('my thing'));
          g.addExport(tree, 'libs/c/index.ts', './my-thing');
          g.editSourceFile(tree, 'libs/a/index.ts', (file) => file.addStatements('done();'));
          g.addDependenciesToPackageJson(tree, {}, { x: '^1.0.0' });
          await g.formatFiles(tree);
        };`,
    });
    expect(app.nx('g', './tools/generators.json:g')).toEqual(ok('CREATE libs/c/my-thing.ts'));
    expect(['libs/a/project.json', 'libs/a/index.ts', 'libs/c/my-thing.ts', 'libs/c/index.ts'].map(app.read)).toEqual([
      '{\n  // Mine\n  "name": "a",\n  "tags": [\n    "a,c"\n  ]\n}\n',
      `${OLD}done();\r\n`,
      'export class MyThing {}\n',
      "export * from './my-thing';\n",
    ]);
    expect(JSON.parse(app.read('package.json')).devDependencies).toEqual({ x: '^1.0.0' });
  });
});

test('the nx runner runs a function that uses @nx/devkit, and its dry run creates nothing', () => {
  const app = libProject([{ implementation: 'tools/m', runner: 'nx' }], {
    'nx.json': {},
    'libs/a/project.json': { name: 'a' },
    'libs/a/old.ts': 'export {};\n',
    'tools/cases/lib-2.0.0-m/a/input/libs/z/project.json': { name: 'z' },
    'tools/m.ts': `import { type Tree, formatFiles, getProjects, updateProjectConfiguration, visitNotIgnoredFiles } from '@nx/devkit';
      export default async function (tree: Tree) {
        for (const [name, project] of getProjects(tree)) updateProjectConfiguration(tree, name, { ...project, tags: ['v2'] });
        visitNotIgnoredFiles(tree, '/libs', (path) => path.endsWith('old.ts') && tree.rename(path, path.replace('old', 'new')));
        await formatFiles(tree);
      }`,
  });
  install(app, 'nx');
  const run = (...args) => node(app, launcher, 'lib', ...args);
  const before = readdirSync(app.root);
  expect(run('--dry-run')).toContain('+++ b/libs/a/new.ts');
  expect(readdirSync(app.root)).toEqual(before);
  expect(run()).toBe(
    'create depmigrate-ledger.jsonl\ncreate libs/a/new.ts\ndelete libs/a/old.ts\nupdate libs/a/project.json\n',
  );
  expect(JSON.parse(app.read('libs/a/project.json'))).toMatchObject({ name: 'a', tags: ['v2'] });
  expect(run()).toBe('');
  node(app, launcher, 'test', '--update');
  expect(JSON.parse(app.read('tools/cases/lib-2.0.0-m/a/output/libs/z/project.json')).tags).toEqual(['v2']);
});

test("the helpers with no tree give what Nx's give", () => {
  const devkit = createRequire(join(installed('nx'), 'x'))('@nx/devkit');
  const settings = { seed: 1, numRuns: 2000 };
  const name = fc.string({ unit: fc.constantFrom(...'abAB1 _-./@') });
  fc.assert(
    fc.property(name, (text) => void expect(generators.names(text)).toEqual(devkit.names(text))),
    settings,
  );
  for (const path of ['.', 'libs', 'libs/a/', './libs/a/../b'])
    expect(generators.offsetFromRoot(path)).toBe(devkit.offsetFromRoot(path));
  for (const parts of [
    ['a', '../b', 'c.ts'],
    ['./a/', 'b\\c'],
    ['.', ''],
  ])
    expect(generators.joinPathFragments(...parts)).toBe(devkit.joinPathFragments(...parts));
  const changes = () => [
    { type: 'Delete', start: 1, length: 2 },
    { type: 'Insert', index: 1, text: 'X' },
    { type: 'Insert', index: 5, text: 'Y' },
  ];
  expect(generators.applyChangesToString('abcdef', changes())).toBe(devkit.applyChangesToString('abcdef', changes()));
});
