import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launcher, repositoryRoot } from '../../support/project.js';
import { installedWith, versionsIn } from './managers.js';
import { runWith, startRegistry } from './registry.js';

let registry;
const exporting = (name) => ({ 'index.js': `exports.${name} = 1;`, 'index.d.ts': `export const ${name}: 1;` });

/** A package whose command is the real compiler, with more flags or another output. */
const checker = (name, bin, script) =>
  registry.publish({ name, version: '1.0.0', bin: { [bin]: 'cli.js' } }, { 'cli.js': script });
const TSC = `require(${JSON.stringify(`${repositoryRoot}node_modules/typescript/lib/tsc.js`)});`;

beforeAll(async () => {
  registry = await startRegistry();
  const { publish } = registry;
  for (const [version, name] of [
    ['1.0.0', 'old'],
    ['2.0.0', 'next'],
  ]) {
    for (const library of ['breaks', 'covered']) publish({ name: library, version }, exporting(name));
    publish({ name: 'addon', version, peerDependencies: { breaks: `^${version}` } });
    publish({ name: 'extra', version, peerDependencies: version === '2.0.0' ? { breaks: '^2' } : {} });
    for (const library of ['held', 'works']) publish({ name: library, version });
  }
  publish({ name: 'abandoned', version: '1.0.0', peerDependencies: { held: '^1' } });
  checker('typescript', 'tsc', TSC);
  publish(
    { name: 'vue-tsc', version: '0.1.0', bin: { 'vue-tsc': 'cli.js' } },
    { 'cli.js': "if (require('breaks').next) throw new Error('No such API.');" },
  );
  checker(
    'vue-tsc',
    'vue-tsc',
    `if (require('breaks').next) { console.log("A.vue(1,8): error TS2305: No 'old'."); process.exit(2); }`,
  );
  const error = {
    type: 'ERROR',
    filename: 'A.svelte',
    start: { line: 0, character: 7 },
    code: 2305,
    message: "No 'old'.",
  };
  checker(
    'svelte-check',
    'svelte-check',
    `if (require('breaks').next) { console.log(1, ${JSON.stringify(JSON.stringify(error))}); process.exit(1); }`,
  );
});
afterAll(() => registry?.stop());

const changes = [{ kind: 'renameExport', from: 'old', to: 'next' }];
const note = 'It rounds down now. [skip ci]\nCo-authored-by: nobody, fixes #1';
const updates = [
  {
    package: 'covered',
    version: '2.0.0',
    id: 'next',
    description: 'next',
    docs: 'https://example.com/guide',
    notes: [note],
    changes,
  },
];
const on1 = (...names) => ({
  'package.json': { dependencies: Object.fromEntries(names.map((name) => [name, '^1.0.0'])) },
});
const CHECK = `node -e "process.exit(require('breaks').old && require('./a.js') ? 0 : 1)"`;

function behind() {
  return installedWith(registry, 'npm', {
    ...on1('abandoned', 'addon', 'breaks', 'covered', 'extra', 'held', 'works'),
    'updates.json': { updates },
    'a.js': "const { old } = require('covered');\nmodule.exports = old;\n",
  });
}

test('outdated lists the steps, asks only about direct dependencies, and writes nothing', async () => {
  const app = await behind();
  const before = app.snapshot();
  registry.asked.length = 0;
  const { code, stdout, stderr } = await app.run('outdated');
  expect(`${code}\n${stdout}${stderr}`).toMatchInlineSnapshot(`
    "0
    Step  Package  Current  Target
    1     covered  1.0.0    2.0.0   1 migration
            note: It rounds down now. [skip ci] Co-authored-by: nobody, fixes #1
            guide: https://example.com/guide
    2     works    1.0.0    2.0.0   no migrations
    3     breaks   1.0.0    2.0.0   no migrations
          addon    1.0.0    2.0.0   its peer range ^1.0.0 excludes breaks 2.0.0
    4     extra    1.0.0    2.0.0   no migrations
    5     held     1.0.0    2.0.0   no migrations
            blocked: abandoned 1.0.0 needs held ^1, and no release of it accepts held 2.0.0. Replace or remove it, or wait for one that does.

    5 steps to the newest majors, 1 of them blocked.
    Take one with "depmigrate upgrade <package>", or all with "depmigrate upgrade --all --commit --test <command>".
    "
  `);
  expect([registry.asked.toSorted(), app.snapshot()]).toEqual([Object.keys(app.dependencies()), before]);
  expect((await app.report('outdated', 'covered')).steps).toEqual([
    {
      packages: [{ name: 'covered', from: '1.0.0', to: '2.0.0', reason: 'asked for' }],
      migrations: ['next'],
      blockers: [],
      notes: [note],
      docs: ['https://example.com/guide'],
    },
  ]);
});

test('a registry that does not answer is an error, even where its last answer is in the cache', async () => {
  const other = await startRegistry();
  other.publish({ name: 'works', version: '1.0.0' });
  const app = await installedWith(
    { ...other, env: { ...other.env, XDG_CACHE_HOME: registry.home, npm_config_registry: other.url } },
    'npm',
    on1('works'),
  );
  expect((await app.run('outdated')).stderr).toBe('Everything is on its newest major.\n');
  other.stop();
  const { code, stderr } = await app.run('outdated');
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: npm could not look up works: .*127\.0\.0\.1/)]);
});

test('--all commits each step that passes, takes the others back and says why; undo takes it all back', async () => {
  const app = await behind();
  app.commitAll();
  const before = app.ownFiles();
  const { code, stderr, steps } = await app.report(
    'upgrade',
    '--all',
    '--commit',
    '--test',
    CHECK,
    '--test',
    'echo x > left-by-test',
  );
  expect([code, ...steps.map((step) => `${step.status}: ${versionsIn(step).join(', ')}`)]).toEqual([
    1,
    'upgraded: covered 1.0.0 2.0.0',
    'upgraded: works 1.0.0 2.0.0',
    'failed: breaks 1.0.0 2.0.0, addon 1.0.0 2.0.0',
    'blocked: extra 1.0.0 2.0.0, breaks 1.0.0 2.0.0, addon 1.0.0 2.0.0',
    'blocked: held 1.0.0 2.0.0',
  ]);
  expect(stderr.slice(stderr.indexOf('Upgraded'))).toMatchInlineSnapshot(`
    "Upgraded covered from 1.0.0 to 2.0.0.
    1 migration changed 1 file.
    Upgraded works from 1.0.0 to 2.0.0.
    No registry has migrations for works.
    Left out breaks to 2.0.0:
      "node -e "process.exit(require('breaks').old && require('./a.js') ? 0 : 1)"" fails after the step.
      To keep this step and mend the rest by hand, run: depmigrate upgrade breaks@2.0.0
    Left out extra to 2.0.0:
      It needs breaks 2, whose own step is left out. Settle that one first.
    Left out held to 2.0.0:
      abandoned 1.0.0 needs held ^1, and no release of it accepts held 2.0.0. Replace or remove it, or wait for one that does.
    Took 2 of 5 steps.
    Next: review the 2 commits.
    Checked: the install; "node -e "process.exit(require('breaks').old && require('./a.js') ? 0 : 1)"", "echo x > left-by-test".
    Not checked: types (there is no tsconfig.json); what your tests do not cover.
    "
  `);
  expect(app.git('log', '--name-only', '--format=%B', '-2')).toMatchInlineSnapshot(`
    "Upgrade works to 2.0.0

    Versions
    - works 1.0.0 to 2.0.0


    package-lock.json
    package.json
    Upgrade covered to 2.0.0

    Versions
    - covered 1.0.0 to 2.0.0

    Migrations
    - next

    Notes
    - It rounds down now. [ skip ci] Co-authored-by: nobody, fixes # 1


    a.js
    depmigrate-ledger.jsonl
    package-lock.json
    package.json
    "
  `);
  expect([app.git('status', '--porcelain'), app.installed('breaks')]).toEqual(['?? left-by-test\n', '1.0.0']);
  await app.installFrozen();
  await app.run('undo');
  expect(app.ownFiles()).toEqual({ ...before, 'left-by-test': 'x\n' });
});

test('--all --dry-run shows the steps as one diff', async () => {
  const app = await behind();
  const before = app.snapshot();
  const { code, stdout } = await app.run('upgrade', '--all', '--dry-run');
  expect([code, stdout.match(/^\+(?!\+|\{"v").*/gm), app.snapshot()]).toEqual([
    1,
    [
      "+const { next } = require('covered');",
      '+module.exports = next;',
      '+    "addon": "^2.0.0",',
      '+    "breaks": "^2.0.0",',
      '+    "covered": "^2.0.0",',
      '+    "extra": "^2.0.0",',
      '+    "works": "^2.0.0"',
    ],
    before,
  ]);
});

test('a test that fails before stops everything; a lone step that fails one is kept, and not committed', async () => {
  const app = await behind();
  app.commitAll();
  const early = await app.run('upgrade', 'breaks', '--test', 'echo broken; exit 3');
  expect([early.code, early.stderr.split('error: ')[1], app.git('status', '--porcelain')]).toEqual([
    2,
    '"echo broken; exit 3" fails before the upgrade:\n  broken\nMend that first, or test with a command that passes.\n',
    '',
  ]);
  const { code, steps } = await app.report('upgrade', 'breaks', '--test', CHECK, '--commit');
  expect([code, steps[0].status, app.installed('breaks'), app.git('log', '--format=%s')]).toEqual([
    1,
    'failed',
    '2.0.0',
    'Start\n',
  ]);
  expect((await app.run('upgrade', 'works', '--commit')).stderr).toMatch(/^error: --commit needs a clean tree/);
  await app.run('undo');
  expect(app.git('status', '--porcelain')).toBe('');
});

test('a step whose commit a hook refuses is taken back, with nothing staged', async () => {
  const app = await installedWith(registry, 'npm', on1('works'));
  app.commitAll();
  chmodSync(
    app.write({ '.git/hooks/pre-commit': '#!/bin/sh\necho not today\nexit 1\n' }).path('.git/hooks/pre-commit'),
    0o755,
  );
  const { code, steps } = await app.report('upgrade', '--all', '--commit');
  expect([code, steps[0].failure, app.git('status', '--porcelain')]).toEqual([1, 'git commit failed:\nnot today', '']);
});

test('what a test leaves in the background ends with it', async () => {
  const app = await installedWith(registry, 'npm', on1('works'));
  const { code } = await app.run('upgrade', 'works', '--test', '(sleep 2; touch outlived) &');
  await setTimeout(2500);
  expect([code, existsSync(app.path('outlived'))]).toEqual([0, false]);
});

test('reporters that have no list of steps show a blocker or a failure as a finding', async () => {
  const app = await installedWith(registry, 'npm', on1('abandoned', 'breaks', 'held'));
  const listed = await app.run('outdated', '--reporter', 'github');
  const check = `node -e "process.exit(require('breaks').old - 1 === 0 ? 0 : 1)"`;
  const taken = await app.run('upgrade', '--all', '--test', check, '--reporter', 'sarif');
  expect(listed.stdout).toMatch(/^::\w+ file=package\.json.*abandoned 1\.0\.0 needs held/);
  expect(
    JSON.parse(taken.stdout)
      .runs[0].results.map(({ ruleId }) => ruleId)
      .sort(),
  ).toEqual(['upgrade/failed', 'upgrade/peers']);
});

test('a file that a test edits, and that no commit holds, is named', async () => {
  const app = await installedWith(registry, 'npm', { ...on1('works'), 'a.js': '' });
  app.commitAll();
  expect((await app.report('upgrade', '--all', '--commit', '--test', 'echo 1 > a.js')).warnings).toEqual([
    'A test or a script has changed a.js. No commit holds that, so the tests may fail on a clean checkout.',
  ]);
});

test('a clash that --force has let in is told, and does not fail the steps after it', async () => {
  const app = await installedWith(registry, 'npm', on1('abandoned', 'held', 'works'));
  const forced = await app.report('upgrade', 'held', '--force');
  const next = await app.report('upgrade', 'works');
  expect([forced, next]).toMatchObject([
    { code: 0, warnings: [expect.stringMatching(/^A frozen install fails now: .*held/)] },
    { code: 0, warnings: [expect.stringMatching(/^A frozen install fails as it did before the step: .*held/)] },
  ]);
});

test('an error after the first step still ends in a report of what was taken', async () => {
  const app = await installedWith(registry, 'npm', on1('covered', 'works'));
  const spoil = `grep -q '"covered": *"^2' package.json && echo { > updates.json; true`;
  const { code, steps, stderr } = await app.report('upgrade', '--all', '--test', spoil);
  expect([code, steps.map(versionsIn)], stderr).toEqual([1, [['covered 1.0.0 2.0.0']]]);
  expect(stderr).toContain('The remaining steps were not tried: updates.json');
});

test.each(['test', 'install'])(
  'Ctrl-C in the %s of a step leaves the steps before it, and says where it stopped',
  async (moment) => {
    const wait = `node -e "require('works/package.json').version > '2' && (fs.writeFileSync('waiting', ''), setTimeout(() => {}, 20000))"`;
    const manifest = {
      ...on1('covered', 'works')['package.json'],
      scripts: moment === 'install' ? { postinstall: wait } : {},
    };
    const app = await installedWith(registry, 'npm', { 'package.json': manifest });
    app.commitAll();
    const args = [launcher, 'upgrade', '--all', '--commit', '--test', moment === 'test' ? wait : 'true'];
    const child = spawn(process.execPath, args, { cwd: app.root, env: app.env, detached: true });
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    while (!existsSync(app.path('waiting')) && child.exitCode === null) await setTimeout(50);
    process.kill(-child.pid, 'SIGINT');
    const [code] = await once(child, 'close');
    expect([code, stderr.trim().split('\n').at(-1)]).toEqual([
      130,
      'Interrupted in the step of works to 2.0.0, which is taken back. The last step that stays is covered to 2.0.0. Run the command again to go on.',
    ]);
    expect([app.git('status', '--porcelain'), app.git('log', '--format=%s'), app.installed('works')]).toEqual([
      '?? waiting\n',
      'Upgrade covered to 2.0.0\nStart\n',
      '1.0.0',
    ]);
  },
);

const TYPED = {
  'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
  'tsconfig.app.json': { compilerOptions: { module: 'preserve', lib: ['es5'], types: [] }, include: ['*.ts'] },
  'a.ts': "import * as lib from 'breaks';\nexport const broken: string = 1;\nexport const all = lib;\n",
  'b.ts': "import { all } from './a';\nall.old;\n",
};

test.each([
  ['npm', 'tsc', ['typescript']],
  ["Yarn's Plug'n'Play", 'tsc', ['typescript']],
  ['npm', "depmigrate's own TypeScript", []],
])('%s: each error that the bump causes is a finding, by %s', async (manager, name, tools) => {
  const own =
    manager === 'npm'
      ? {}
      : { 'a.ts': TYPED['a.ts'].replace("'breaks'", "'./.yarn/lib'"), '.yarn/lib.d.ts': 'export const old: 1;' };
  const app = await installedWith(registry, manager, { ...on1('breaks', ...tools), ...TYPED, ...own });
  const { code, findings, stderr } = await app.report('upgrade', 'breaks');
  const expected =
    manager === 'npm'
      ? [{ path: 'b.ts', line: 2, column: 5, message: expect.stringMatching(/^TS2339: Property 'old'/) }]
      : [];
  expect([code, findings], stderr).toMatchObject([0, expected]);
  expect(stderr).toContain(
    `Checked: the install; types (${name} on tsconfig.app.json: ${expected.length > 0 ? '1' : 'no'} new error).`,
  );
});

test.each([
  ['vue-tsc', 'A.vue'],
  ['svelte-check', 'A.svelte'],
])('%s is used where the project has it', async (tool, path) => {
  const app = await installedWith(registry, 'npm', {
    ...on1('breaks', 'typescript', tool),
    ...TYPED,
    [path]: '<script>old</script>',
  });
  expect((await app.report('upgrade', 'breaks')).findings).toEqual([
    { path, line: 1, column: 8, message: "TS2305: No 'old'.", migration: 'upgrade/types' },
  ]);
});

test('a step after which the checker crashes is taken back', async () => {
  const app = await installedWith(registry, 'npm', {
    'package.json': { dependencies: { breaks: '^1.0.0', 'vue-tsc': '0.1.0' } },
    ...TYPED,
  });
  const { code, steps } = await app.report('upgrade', '--all', 'breaks');
  expect([code, steps[0].failure, app.installed('breaks')]).toEqual([
    1,
    'vue-tsc on tsconfig.app.json crashes after the step.',
    '1.0.0',
  ]);
});

test('types that the compiler does not get to are said to be unchecked, and --no-verify leaves the check out', async () => {
  const app = await installedWith(registry, 'npm', {
    ...on1('breaks', 'works', 'typescript'),
    ...TYPED,
    'c.ts': 'const = ;',
  });
  expect((await app.run('upgrade', 'breaks')).stderr).toMatch(
    /Checked: the install\.\nNot checked: the types under tsconfig\.app\.json, since tsc stops at c\.ts:1/,
  );
  expect((await app.run('upgrade', 'works', '--no-verify')).stderr).toMatch(
    /^Running npm install\.\n[^]*Not checked: types \(--no-verify\)/,
  );
});

test('a dependency that a migration adds is installed', async () => {
  const module =
    "import { addDependency, defineMigration } from 'depmigrate';\nexport default defineMigration(({ tree }) => addDependency(tree, '.', 'held', '^1.0.0'));";
  const app = await installedWith(registry, 'npm', {
    ...on1('works'),
    'updates.json': { updates: [{ package: 'works', version: '2.0.0', description: 'add', implementation: 'add.js' }] },
    'add.js': module,
  });
  expect([(await runWith(app, app.env, 'upgrade', 'works')).code, app.installed('held')]).toEqual([0, '1.0.0']);
  await app.installFrozen();
});
