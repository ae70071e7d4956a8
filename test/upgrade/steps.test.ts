import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { surveyNames } from '../../src/cli/upgrade/open-situation.js';
import { pickSteps } from '../../src/cli/upgrade/pick-steps.js';
import { toPublished } from '../../src/managers/published.js';
import { builtInRegistry } from '../../src/registry/find-registries.js';
import { diskSource } from '../../src/tree/disk.js';
import { planStep } from '../../src/upgrade/plan-step.js';
import { parseSpec } from '../../src/upgrade/spec.js';
import { findProjectNode } from '../../src/upgrade/project-node.js';
import { findSituation } from '../../src/upgrade/situation.js';
import { listSteps, upgradableNames } from '../../src/upgrade/step-order.js';
import { readRepository } from '../../src/workspace/repository.js';
import { project } from '../support/project.js';

/** A project under npm, with a registry of `{ 'name@version': manifest }` in the order of publication. */
function situationOf(dependencies, releases, { files, groups = builtInRegistry().groups, entries = [] } = {}) {
  const all = Object.entries(releases).map(([spec, manifest], day) => ({ ...parseSpec(spec), manifest, day }));
  const published = async (name) => {
    const own = all.filter((one) => one.name === name);
    return toPublished(name, {
      'dist-tags': { latest: own.at(-1)?.range },
      versions: Object.fromEntries(own.map(({ range, manifest }) => [range, manifest])),
      time: Object.fromEntries(own.map(({ range, day }) => [range, new Date(2020, 0, day + 1).toISOString()])),
    });
  };
  const manager = async () => ({ program: 'npm', rejects: { peers: true }, installsPeers: true });
  const { root } = project({ 'package.json': { dependencies }, ...files });
  return findSituation(readRepository(diskSource(root)), { published, manager }, { entries, groups });
}

const versions = ({ moves }) => moves.map(({ direct, to }) => `${direct.name}@${to?.version ?? 'none'}`).join(' ');
const step = async (specs, ...rest) => planStep(await situationOf(...rest), specs.split(' ').map(parseSpec));
const peers = (peerDependencies) => ({ peerDependencies });
const plain = (...specs) => Object.fromEntries(specs.map((spec) => [spec, {}]));

const TOOLS = {
  ...plain('host@1.0.0', 'host@2.0.0', 'host@3.0.0', 'base@1.0.0', 'base@1.5.0', 'base@1.6.0', 'base@2.0.0'),
  'plugin@1.0.0': peers({ host: '^1' }),
  'plugin@1.1.0': peers({ host: '^1 || ^2' }),
  'plugin@2.0.0': peers({ host: '^3', base: '^1.5' }),
  'plugin@3.0.0': peers({ host: '^3', base: '^2' }),
};
const ON_1 = { host: '1.0.0', plugin: '1.0.0', base: '1.0.0' };

test.each([
  ['host@2', 'host@2.0.0 plugin@1.1.0'],
  ['host', 'host@3.0.0 plugin@2.0.0 base@1.6.0'],
  ['plugin', 'plugin@3.0.0 host@3.0.0 base@2.0.0'],
  ['base', 'base@2.0.0'],
  ['host base', 'host@3.0.0 base@2.0.0 plugin@3.0.0'],
])('with %s, each peer goes no further than it must', async (specs, expected) => {
  expect(versions(await step(specs, ON_1, TOOLS))).toBe(expected);
});

test('two named versions that do not fit each other are a blocker', async () => {
  expect((await step('host@2 plugin@2', ON_1, TOOLS)).concerns).toMatchObject([{ code: 'peers', isBlocker: true }]);
});

test('a blocker names the highest major that would work', async () => {
  const releases = { ...plain('host@1.0.0', 'host@2.0.0', 'host@3.0.0'), 'plugin@1.0.0': peers({ host: '<3' }) };
  const [{ message }] = (await step('host', { host: '1.0.0', plugin: '1.0.0' }, releases)).concerns;
  expect(message).toMatch(/Nothing clashes with "depmigrate upgrade host@2"\.$/);
});

test('steps come hosts first, each planned on the ones before', async () => {
  const situation = await situationOf(ON_1, TOOLS);
  expect((await listSteps(situation, upgradableNames(situation))).map(versions)).toEqual([
    'base@2.0.0',
    'host@3.0.0 plugin@3.0.0',
  ]);
});

test('a host with a peer of its own still goes before the plugin that would pull its major along', async () => {
  const releases = {
    ...plain('base@1.0.0', 'base@1.1.0', 'host@1.0.0', 'addon@1.0.0'),
    'host@2.0.0': peers({ base: '^1.1' }),
    'addon@2.0.0': peers({ host: '^2' }),
  };
  const situation = await situationOf({ addon: '1.0.0', base: '1.0.0', host: '1.0.0' }, releases);
  expect((await listSteps(situation, upgradableNames(situation))).map(versions)).toEqual([
    'host@2.0.0 base@1.1.0',
    'addon@2.0.0',
  ]);
});

test('a member that its group leaves behind gets no step to a major that the others are past', async () => {
  const releases = plain('core@1.0.0', 'gone@1.0.0', 'core@2.0.0', 'gone@2.0.0', 'core@3.0.0');
  const situation = await situationOf({ core: '1.0.0', gone: '1.0.0' }, releases, { groups: [['core', 'gone']] });
  expect((await listSteps(situation, upgradableNames(situation))).map(versions)).toEqual(['core@3.0.0']);
});

const COMMAND = { bin: 'cli.js', ...peers({ host: '>=1.0.0' }) };

test.each([
  ['a command', COMMAND, 'host@2.0.0 tool@2.1.0'],
  ['a library', peers({ host: '>=1.0.0' }), 'host@2.0.0'],
  [
    'a command that can do without it',
    { ...COMMAND, peerDependenciesMeta: { host: { optional: true } } },
    'host@2.0.0',
  ],
])('%s, with an open peer range and older than the new major', async (_, manifest, expected) => {
  const specs = ['host@1.0.0', 'tool@1.0.0', 'tool@2.0.0', 'host@2.0.0', 'tool@2.1.0', 'tool@3.0.0'];
  const releases = Object.fromEntries(specs.map((spec) => [spec, spec.startsWith('tool') ? manifest : {}]));
  expect(versions(await step('host', { host: '1.0.0', tool: '1.0.0' }, releases))).toBe(expected);
});

test('a dependent that has the old name of a renamed package as a peer is a finding', async () => {
  const releases = { ...plain('old@1.0.0', 'new@2.0.0'), 'links@1.0.0': peers({ old: '>=1' }) };
  const entries = [{ package: 'new', formerly: 'old', version: '2.0.0' }];
  expect((await step('old', { old: '1.0.0', links: '1.0.0' }, releases, { entries })).concerns).toMatchObject([
    { isBlocker: false, message: expect.stringMatching(/^links 1\.0\.0 needs old as a peer, which new replaces/) },
  ]);
});

test('an alias beside its package moves only when it is named', async () => {
  const situation = await situationOf({ base: '1.0.0', base1: 'npm:base@1.0.0', other: 'npm:host@1.0.0' }, TOOLS);
  expect([surveyNames(situation, []).names, surveyNames(situation, [{ name: 'base1' }]).names]).toEqual([
    ['base', 'other'],
    ['base1'],
  ]);
});

test('a member of a group takes the same version or major, or with numbers of its own the newest of that time', async () => {
  const releases = plain(
    ...['@a/core@1.0.0', '@a/same@1.0.0', '@a/major@1.0.0', '@a/own@5.0.0', '@a/gone@1.0.0'],
    ...[
      '@a/core@2.1.0',
      '@a/same@2.1.0',
      '@a/same@2.2.0',
      '@a/major@2.0.5',
      '@a/own@6.0.0',
      '@a/core@3.0.0',
      '@a/own@7.0.0',
    ],
  );
  const dependencies = {
    '@a/core': '1.0.0',
    '@a/same': '1.0.0',
    '@a/major': '1.0.0',
    '@a/own': '5.0.0',
    '@a/gone': '1.0.0',
  };
  const planned = await step('@a/core@2', dependencies, releases, { groups: [['@a/*']] });
  expect(versions(planned)).toBe('@a/core@2.1.0 @a/same@2.1.0 @a/major@2.0.5 @a/own@6.0.0');
  expect(planned.concerns).toMatchObject([{ code: 'group', direct: { name: '@a/gone' }, isBlocker: false }]);
});

test.each([
  [{ 'ng-update': { packageGroup: ['core', 'forms'] } }],
  [{ 'ng-update': { packageGroup: { forms: '2.0.0' } } }],
  [{ 'nx-migrations': { packageGroup: [{ package: 'forms', version: '*' }] } }],
])("a release's own packageGroup moves with it: %j", async (manifest) => {
  const releases = { ...plain('core@1.0.0', 'forms@1.0.0', 'forms@2.0.0', 'forms@3.0.0'), 'core@2.0.0': manifest };
  expect(versions(await step('core', { core: '1.0.0', forms: '1.0.0' }, releases))).toBe('core@2.0.0 forms@2.0.0');
});

test('a major is held back where what it takes along does not fit the Node of the project', async () => {
  const releases = {
    ...plain('a@1.0.0', 'b@1.0.0', 'a@2.0.0', 'b@2.0.0', 'a@3.0.0'),
    'b@3.0.0': { engines: { node: '>=22' } },
  };
  const planned = await step('a', { a: '1.0.0', b: '1.0.0' }, releases, {
    groups: [['a', 'b']],
    files: { '.nvmrc': '18\n' },
  });
  expect([versions(planned), planned.heldBack]).toEqual([
    'a@2.0.0 b@2.0.0',
    [
      'a is held back at 2.0.0: 3.0.0 takes b 3.0.0 along, which needs Node >=22, and the project is on Node 18 (.nvmrc).',
    ],
  ]);
});

test.each([
  [{ '.nvmrc': 'lts/hydrogen\n', 'package.json': { engines: { node: '>=14' } } }, 'Node 18 (.nvmrc)'],
  [{ '.tool-versions': 'ruby 3.1.0\nnodejs 18.17.1\n' }, 'Node 18.17.1 (.tool-versions)'],
  [{ 'package.json': { engines: { node: '>=12' } } }, 'Node 16 ("engines" in package.json)'],
  [{ 'package.json': { engines: { node: '~18.4 || 19' } } }, 'Node 18.4 ("engines" in package.json)'],
  [{ '.nvmrc': 'lts/*' }, `Node ${process.versions.node} (the running one)`],
])('the Node of %j, with a dependency that needs 16, is %s', (files, label) => {
  const repository = readRepository(diskSource(project({ 'package.json': {}, ...files }).root));
  expect(findProjectNode(repository, [{ manifest: { engines: { node: '>=16' } } }]).label).toBe(label);
});

test('a project in a subfolder has the Node that its repository pins', () => {
  const app = project({ '.git/HEAD': '', '.nvmrc': '18', 'web/package.json': {} });
  expect(findProjectNode(readRepository(diskSource(app.path('web'))), []).label).toBe('Node 18 (.nvmrc)');
});

const TYPED = { 'lib@1.0.0': {}, 'lib@2.0.0': { types: 'index.d.ts' }, '@types/lib@1.0.0': {} };
const STUB = { '@types/lib@2.0.0': { deprecated: 'This is a stub types definition.' } };
const GLOBALS = 'declare function describe(): void;\ndeclare module "other" {}';

test.each([
  ['has a version for the new major', { '@types/lib@2.0.0': {} }, GLOBALS, {}, ' @types/lib@2.0.0'],
  ['gives only the module', STUB, 'export const a: 1;', { 'a.ts': 'a;' }, ' @types/lib@none'],
  [
    'gives a global that is imported instead',
    STUB,
    GLOBALS,
    { 'a.ts': "import { describe } from 'lib';" },
    ' @types/lib@none',
  ],
  ['gives a global that is used', STUB, GLOBALS, { 'a.ts': 'describe();' }, ''],
  ['adds a global that is used', {}, 'export {};\ndeclare global { var it: 1 }', { 'a.ts': 'it;' }, ''],
  ['declares another module that is used', STUB, GLOBALS, { 'a.ts': "import 'other';" }, ''],
  ['is listed in a tsconfig', STUB, '', { 'tsconfig.json': { compilerOptions: { types: ['node', 'lib'] } } }, ''],
])('a types package of a library with types of its own, which %s', async (_, more, declarations, files, expected) => {
  const installed = {
    'node_modules/@types/lib/package.json': { version: '1.0.0' },
    'node_modules/@types/lib/index.d.ts': declarations,
  };
  const planned = await step(
    'lib',
    { lib: '1.0.0', '@types/lib': '1.0.0' },
    { ...TYPED, ...more },
    { files: { ...installed, ...files } },
  );
  expect(versions(planned)).toBe(`lib@2.0.0${expected}`);
});

test("types go no further than their library, or the project's Node", async () => {
  const releases = plain(
    'lib@1.0.0',
    '@types/lib@1.0.0',
    '@types/lib@2.0.0',
    '@types/node@16.0.0',
    '@types/node@18.2.0',
    '@types/node@22.0.0',
  );
  const situation = await situationOf({ lib: '1.0.0', '@types/lib': '1.0.0', '@types/node': '16.0.0' }, releases, {
    files: { '.nvmrc': '18' },
  });
  expect((await listSteps(situation, upgradableNames(situation))).map(versions)).toEqual(['@types/node@18.2.0']);
});

const [REQUIRE, IMPORT] = [{ 'a.js': "require('lib');" }, { 'a.test.ts': "import 'lib';" }];

test.each([
  [
    'require on an old Node',
    {},
    { ...REQUIRE, '.nvmrc': '18' },
    /Node 18 \(\.nvmrc\) cannot require it, as a\.js does/,
  ],
  [
    'TypeScript compiled to CommonJS',
    {},
    { ...IMPORT, '.nvmrc': '18', 'tsconfig.json': { compilerOptions: { module: 'CommonJS' } } },
    /cannot require it/,
  ],
  ['require on a new Node', {}, { ...REQUIRE, '.nvmrc': '22' }, undefined],
  ['Jest', { jest: '1.0.0' }, IMPORT, /which Jest cannot load as CommonJS, and a\.test\.ts uses it/],
  [
    'Jest that compiles it',
    { jest: '1.0.0' },
    { ...IMPORT, 'jest.config.js': "transformIgnorePatterns: ['node_modules/(?!lib)']" },
    undefined,
  ],
  [
    'Jest, through other files',
    { jest: '1.0.0' },
    { 'a.spec.ts': "import '@/api';", 'api/index.ts': "export * from './ids.js';", 'api/ids.ts': "import 'lib';" },
    /api\/ids\.ts uses it/,
  ],
  [
    'Jest, where no test leads',
    { jest: '1.0.0' },
    { 'a.spec.ts': "import './b';", 'seed.ts': "import 'lib';" },
    undefined,
  ],
  ['Jest, for types alone', { jest: '1.0.0' }, { 'a.test.ts': "import type { A } from 'lib';" }, undefined],
])('a package that has become ESM-only, under %s', async (_, more, files, message) => {
  const releases = { ...plain('lib@1.0.0', 'jest@1.0.0'), 'lib@2.0.0': { type: 'module', exports: './index.js' } };
  const { concerns } = await step('lib', { lib: '1.0.0', ...more }, releases, { files });
  expect(concerns).toMatchObject(
    message ? [{ code: 'esm', isBlocker: false, message: expect.stringMatching(message) }] : [],
  );
});

test('a person picks among the steps', async () => {
  const situation = await situationOf(ON_1, TOOLS);
  const [input, output] = [new PassThrough(), new PassThrough()];
  output.once('data', () => setImmediate(() => input.write('\x1b[B \r')));
  expect(await pickSteps(await listSteps(situation, upgradableNames(situation)), { input, output })).toEqual(['host']);
});

test('status and check agree on a project that is behind, and point to outdated', async () => {
  const app = project({ 'package.json': { dependencies: { '@faker-js/faker': '^7.0.0' } } });
  const pointer = '@faker-js/faker has a newer major. To see all that the project is behind on: depmigrate outdated\n';
  expect([(await app.run('status')).stderr, (await app.run('check')).stderr]).toEqual([
    `Whether any code needs 1 repeatable migration, depmigrate check tells.\n${pointer}`,
    `Nothing is due.\n${pointer}`,
  ]);
});
