import { describe, expect, test } from 'vitest';
import { IMP, RENAME } from '../support/migrate.js';
import { libProject, project } from '../support/project.js';

const NEW = "import { newFn } from 'lib';";
const SWAP = { kind: 'rewriteArguments', of: 'f', from: ['$a', '$b'], to: ['$b', '$a'] };
const on = (range, files = {}) =>
  libProject([{ changes: [RENAME] }], { 'package.json': { dependencies: { lib: range } }, 'a.ts': IMP, ...files });
const installed = (version) => ({ 'node_modules/lib/package.json': { name: 'lib', version } });
const statuses = async (app, ...args) => (await app.report('status', ...args)).migrations.map(({ status }) => status);

describe('the target', () => {
  test.each([
    ['~2.0.0', {}, '2.0.0', 'package.json'],
    ['>=2 <3', {}, '2.0.0', 'package.json'],
    ['2.x', {}, '2.0.0', 'package.json'],
    ['v2.0.0', {}, '2.0.0', 'package.json'],
    ['^2.0.0-rc.1', installed('2.0.0-rc.2'), '2.0.0', 'node_modules/lib/package.json'],
    ['*', installed('2.1.0'), '2.1.0', 'node_modules/lib/package.json'],
    ['latest', { 'package-lock.json': { dependencies: { lib: { version: '2.2.0' } } } }, '2.2.0', 'package-lock.json'],
    ['^1.0.0', installed('2.0.0'), '1.0.0', 'package.json'],
    ['^2.0.0', installed('1.0.0'), '2.0.0', 'package.json'],
    [
      'file:vendor/lib',
      { ...installed('1.0.0'), 'vendor/lib/package.json': { version: '2.3.0' } },
      '2.3.0',
      'vendor/lib/package.json',
    ],
    ['workspace:^', { 'lib/package.json': { name: 'lib', version: '2.4.0' } }, '2.4.0', 'lib/package.json'],
    ['catalog:', { 'pnpm-workspace.yaml': 'catalog:\n  lib: 2.10' }, '2.10.0', 'pnpm-workspace.yaml'],
    ['catalog:next', { '.yarnrc.yml': 'catalogs:\n  next:\n    lib: ^2.5.0' }, '2.5.0', '.yarnrc.yml'],
    ['github:me/lib#v2.6.0', {}, '2.6.0', 'package.json'],
  ])('of %s with %j is %s', async (range, files, version, source) => {
    expect((await on(range, files).report('status')).migrations[0].target).toEqual({ version, source });
  });

  test('names a mismatch', async () => {
    const { warnings } = await on('^1.0.0', installed('2.0.0')).report('lib');
    expect(warnings).toEqual([
      'package.json asks for lib ^1.0.0, but node_modules/lib/package.json has 2.0.0. Going by 1.0.0.',
    ]);
  });

  test('that nothing tells is an error that suggests --to', async () => {
    const app = on('latest');
    expect(await app.run('lib')).toMatchObject({ code: 2, stderr: expect.stringContaining('--to <version>') });
    await app.report('lib', '--to', '2');
    expect(app.read('a.ts')).toBe(NEW);
  });

  test('follows an alias, and does not take a fork for the package', async () => {
    const app = on('', {
      'package.json': { dependencies: { lib: 'npm:fork@2.1.0' }, devDependencies: { tl: 'npm:lib@2' } },
      'b.ts': "import { oldFn } from 'tl';",
    });
    await app.report();
    expect([app.read('a.ts'), app.read('b.ts')]).toEqual([IMP, "import { newFn } from 'tl';"]);
  });
});

describe('workspaces', () => {
  const manifest = (range) => ({ dependencies: { lib: range } });
  const CALL = "import { f } from 'lib'; f(1, 2);";
  const SWAPPED = "import { f } from 'lib'; f(2, 1);";

  test('are each migrated when their day comes, and inherit from the root', async () => {
    const app = libProject([{ changes: [SWAP] }], {
      'package.json': { workspaces: ['packages/*'], ...manifest('2') },
      'packages/a/package.json': manifest('2'),
      'packages/b/package.json': manifest('1'),
      'packages/c/package.json': {},
      ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`packages/${name}/x.ts`, CALL])),
    });
    const texts = () => ['a', 'b', 'c'].map((name) => app.read(`packages/${name}/x.ts`));
    await app.report('lib', '--cwd', 'packages/b');
    expect(texts()).toEqual([SWAPPED, CALL, SWAPPED]);
    await app.write({ 'packages/b/package.json': manifest('2') }).report('lib');
    expect(texts()).toEqual([SWAPPED, SWAPPED, SWAPPED]);
  });

  test('that are added after a once-only migration do not get it', async () => {
    const app = libProject([{ changes: [SWAP] }], { 'a.ts': CALL });
    await app.report('lib');
    await app.write({ 'new/package.json': manifest('2'), 'new/x.ts': SWAPPED }).report('lib');
    expect(app.read('new/x.ts')).toBe(SWAPPED);
  });

  test('need no workspace config, and a broken manifest outside one is a warning', async () => {
    const app = on('', {
      'package.json': {},
      'apps/web/package.json': manifest('2'),
      'apps/web/a.ts': IMP,
      'template/package.json': '{{',
    });
    const { warnings } = await app.report('lib');
    expect([app.read('a.ts'), app.read('apps/web/a.ts'), warnings.length]).toEqual([IMP, NEW, 1]);
  });
});

describe('the plan', () => {
  const two = () =>
    libProject([
      { id: 'a', changes: [SWAP] },
      { id: 'b', changes: [{ ...SWAP, of: 'g' }] },
    ]);

  test('leaves out what is above the target or at --from', async () => {
    const app = libProject(['1.0.0', '2.0.0', '3.0.0'].map((version) => ({ version, changes: [RENAME] })));
    expect(await statuses(app, 'lib', '--from', '1')).toEqual(['skipped', 'due', 'skipped']);
  });

  test('records a skip, which --only overrides', async () => {
    const app = two();
    await app.report('lib', '--skip', 'a');
    expect(await statuses(app)).toEqual(['skipped', 'applied']);
    await app.report('lib', '--only', 'a');
    expect(await statuses(app)).toEqual(['applied', 'applied']);
  });

  test('runs optional entries on request, and those whose requires hold', async () => {
    const app = libProject([
      { optional: true, changes: [RENAME] },
      { requires: { other: '>=1' }, changes: [RENAME] },
    ]);
    expect([await statuses(app), await statuses(app, '--optional')]).toEqual([
      ['skipped', 'skipped'],
      ['due', 'skipped'],
    ]);
    expect(await statuses(app.write({ 'package.json': { dependencies: { lib: '2', other: '1' } } }))).toEqual([
      'skipped',
      'due',
    ]);
  });

  test('takes a baseline to cover once-only entries, but not repeatable ones', async () => {
    const app = libProject([{ changes: [SWAP] }, { changes: [RENAME] }], { '.gitattributes': '* text=auto' });
    for (let run = 0; run < 2; run++) await app.report('init');
    expect(await statuses(app)).toEqual(['skipped', 'due']);
    expect([app.read('.gitattributes'), app.ledger().length]).toEqual([
      '* text=auto\ndepmigrate-ledger.jsonl merge=union\n',
      1,
    ]);
  });

  test.each([
    ['a rename', [[RENAME]], true],
    ['a rename that a later entry takes back', [[RENAME], [{ ...RENAME, from: 'other', to: 'oldFn' }]], false],
    ['a rename that a later entry renames on', [[RENAME], [{ ...RENAME, from: 'newFn', to: 'last' }]], true],
    ['a swap', [[SWAP]], false],
    ['a change in the number of arguments', [[{ ...SWAP, to: ['[$a, $b]'] }]], true],
    [
      'two options that trade places',
      [[0, 1].map((n) => ({ kind: 'renameOption', of: 'f', argument: 0, from: `k${n}`, to: `k${1 - n}` }))],
      false,
    ],
  ])('derives repeatable for %s', async (_, lists, expected) => {
    const { migrations } = await libProject(lists.map((changes) => ({ changes }))).report('status');
    expect(migrations[0].repeatable).toBe(expected);
  });
});

describe("a dependency's registry", () => {
  const entry = (id, more) => ({ id, package: 'lib', version: '2.0.0', description: id, ...more });
  const shipping = (updates, manifest = {}) =>
    project({
      'package.json': { dependencies: { lib: '2' }, ...manifest },
      'node_modules/lib/package.json': { version: '2.0.0', depmigrate: { updates: './updates.json' } },
      'node_modules/lib/updates.json': { updates },
      'node_modules/lib/m.js': "module.exports = (project) => project.createSourceFile('ran.ts', '');",
    });
  const MODULE = entry('code', { implementation: 'm', repeatable: true });

  test('runs its code only if it is named or trusted', async () => {
    const app = shipping([entry('list', { changes: [RENAME] }), MODULE]);
    expect([await statuses(app), await statuses(app, 'lib')]).toEqual([
      ['due', 'skipped'],
      ['due', 'due'],
    ]);
    expect((await app.run()).stderr).toContain('depmigrate.trust');
    const trusted = shipping([MODULE], { depmigrate: { trust: ['lib'] } });
    expect((await trusted.report()).files).toContainEqual({ path: 'ran.ts', change: 'create' });
  });

  test('needs a start for once-only entries, and one that is left out stays due', async () => {
    const app = shipping([entry('a', { changes: [SWAP] }), entry('b', { changes: [{ ...SWAP, of: 'g' }] })]);
    expect((await app.run('lib')).stderr).toContain('pass --from');
    await app.report('lib', '--from', '1', '--only', 'b');
    expect(await statuses(app)).toEqual(['due', 'applied']);
  });

  test("gives way by id to the project's own, and that to --registry", async () => {
    const own = (description) => ({ updates: [entry('code', { description, changes: [] })] });
    const app = shipping([MODULE]).write({ 'tools/updates/updates.json': own('project'), 'extra.json': own('flag') });
    const described = async (...args) =>
      (await app.report('status', ...args)).migrations.map(({ description }) => description);
    expect([await described(), await described('--registry', 'extra.json')]).toEqual([['project'], ['flag']]);
  });
});

test('a migration that has changed is a warning, unless only its line ends have', async () => {
  const module = 'export default () => {\n};\n';
  const app = libProject([{ implementation: 'm' }], { 'm.ts': module });
  await app.report('lib');
  expect((await app.write({ 'm.ts': `\ufeff${module.replaceAll('\n', '\r\n')}` }).report('status')).warnings).toEqual(
    [],
  );
  expect((await app.write({ 'm.ts': `${module}//` }).report('status')).warnings).toEqual([
    expect.stringContaining('checksum'),
  ]);
});
