import { describe, expect, test } from 'vitest';
import { libProject, project } from '../support/project.js';

/** Runs the body of a migration, and gives the project with the findings' lines and messages. */
async function run(body, files) {
  const module = `import { code, defineMigration, syntax } from 'depmigrate';
export default defineMigration(({ usages, values, edit, report, commands, manifests, editKeys, awaitCall }) => { ${body} });`;
  const app = libProject([{ implementation: 'migration' }], { 'migration.ts': module, ...files });
  const { findings } = await app.report('lib');
  return { app, found: findings.map(({ path, line, message }) => `${path}:${line} ${message}`) };
}
const source = (text) => ({ 'a.tsx': `import { f, Box } from 'lib';\n${text}` });

describe('values', () => {
  const ask = async (question, text) => {
    const { found } = await run(
      `for (const call of usages.calls('f')) { const [a] = call.getArguments(); report(call, JSON.stringify(${question})); }`,
      source(text),
    );
    return found.map((finding) => JSON.parse(finding.replace(/^\S+ /, '')));
  };

  test('are followed through branches, callers and loops', async () => {
    const text = "const g = (x = 'a') => f(x);\ng(flag ? 'b' : other);\nfor (const y of [1, 2]) f(y);";
    expect(await ask('values.possible(a).map((node) => node.getText()).sort()', text)).toEqual([
      ["'a'", "'b'", 'other'],
      ['1', '2'],
    ]);
  });

  test('have kinds by operators and annotations', async () => {
    const text = 'f(a * 2);\nf(`${a}` + b);\nexport const g = (x: string[] | null) => f(x);\nf(made());';
    expect(await ask('values.kinds(a)', text)).toEqual([['number'], ['string'], ['array', 'null'], [null]]);
  });

  test('of an option say whether there can be others', async () => {
    const question = "[values.option(a, 'x.y').values.map((node) => node.getText()), values.option(a, 'x.y').isKnown]";
    expect(await ask(question, 'f({ x: { y: 1 } });\nf({ ...made() });')).toEqual([
      [['1'], true],
      [[], false],
    ]);
  });
});

test('a search is quiet about doubtful places that do not matter', async () => {
  const body =
    "for (const element of usages.elements('Box', { where: (node) => node.getText().includes('old') })) report(element, 'Sure.');";
  const { found } = await run(
    body,
    source('const Either = flag ? Box : Mine;\n<Either a />;\n<Either old />;\n<Box old />;'),
  );
  expect(found.map((finding) => finding.split(' ', 3).join(' '))).toEqual(['a.tsx:4 This may', 'a.tsx:5 Sure.']);
});

test('an expression and its operands get the parentheses that they need', async () => {
  const body =
    "for (const call of usages.calls('f')) edit.replaceExpression(call, code`${call.getArguments()[0]} * 2`);";
  const { app } = await run(body, source('Box(f(a + 1).toFixed(), f((b)));'));
  expect(app.read('a.tsx')).toBe("import { Box } from 'lib';\nBox(((a + 1) * 2).toFixed(), b * 2);");
});

test('the rules of keys and await serve calls that a module has found', async () => {
  const body = `const calls = usages.calls('f');
editKeys(calls, { argument: 0, keys: { a: { to: 'b' }, c: { default: 1 } } });
for (const call of calls) awaitCall(call, 'Await it.');`;
  const { app, found } = await run(body, source('f({ a: 1 });\nrun(() => f());'));
  expect([app.read('a.tsx'), found.map((finding) => finding.split(' ')[0])]).toEqual([
    source('await f({ b: 1, c: 1 });\nrun(() => f({ c: 1 }));')['a.tsx'],
    ['a.tsx:3'],
  ]);
});

test('commands are edited in scripts, Nx targets, workflows and hooks, and strings are left alone', async () => {
  const files = (flag) => ({
    'package.json': `{ "dependencies": { "lib": "^2.0.0" }, "scripts": { "a": "A=1 npx lib ${flag} && echo 'lib --old'", "b": "npm run c -- ${flag}", "c": "lib" } }`,
    'app/project.json': `{ "targets": { "a": { "options": { "commands": ["concurrently \\"lib ${flag}\\""] } } } }`,
    '.github/workflows/ci.yml': `jobs:\n  a:\n    steps:\n      - name: lib --old\n        run: |\n          # lib --old\n          if true; then lib ${flag}; fi\n`,
    '.husky/pre-commit': `x=$(lib ${flag})\n`,
  });
  const body =
    "commands('--old', ({ finalProgram, args, replace }) => { for (const word of args) if (finalProgram === 'lib' && word.text === '--old') replace(word, /old/, 'new'); });";
  const { app } = await run(body, files('--old'));
  expect(Object.fromEntries(Object.keys(files('')).map((path) => [path, app.read(path)]))).toEqual(files('--new'));
});

test('manifests tell ranges, versions and a Node that is too old', async () => {
  const body =
    "for (const place of manifests.nodeBelow('20.0.0')) report(place, manifests.rangeOf('lib', 'a/b.ts') + ' ' + manifests.versionOf('lib', 'a/b.ts'));";
  const { found } = await run(body, {
    'package.json': '{ "dependencies": { "lib": "^2.0.0" },\n"engines": { "node": ">=18" } }',
    'node_modules/lib/package.json': { version: '2.3.0' },
  });
  expect(found).toEqual(['package.json:2 ^2.0.0 2.3.0']);
});

test('new gives a package its own registry where the project keeps one for each', async () => {
  const app = project({ 'package.json': { depmigrate: { registries: ['migrations/*/updates.json'] } } });
  const { files } = await app.report('new', 'lib', '2', 'rename');
  expect(files.map(({ path }) => path).filter((path) => !path.includes('/cases/'))).toEqual([
    'migrations/lib/2.0.0-rename/index.ts',
    'migrations/lib/updates.json',
  ]);
  expect((await app.run('test')).code).toBe(0);
});
