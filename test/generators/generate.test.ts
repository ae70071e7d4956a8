import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { project, repositoryRoot } from '../support/project.js';

const G = 'tools/generators/g';
const NAME = { properties: { name: { type: 'string', $default: { $source: 'argv', index: 0 } } }, required: ['name'] };
const TEMPLATED = "generateFiles(tree, __dirname + '/files', 'src', options);";
const withGenerator = (body, files = {}) =>
  project({
    'package.json': {},
    [`${G}/schema.json`]: NAME,
    [`${G}/index.ts`]: `import { generateFiles } from 'depmigrate/generators';
      export default async function (tree, options: any) { ${body} }`,
    [`${G}/files/__name__.ts.template`]: 'export const <%= name %> = 1;\n',
    ...files,
  });

describe('depmigrate generate', () => {
  test('previews, checks, writes, has nothing to do again, and is undone', async () => {
    const app = withGenerator(TEMPLATED);
    const before = app.snapshot();
    const diff =
      'diff --git a/src/a.ts b/src/a.ts\nnew file mode 100644\n--- /dev/null\n+++ b/src/a.ts\n@@ -0,0 +1 @@\n+export const a = 1;\n';
    expect(await app.run('generate', 'g', 'a', '--dry-run')).toMatchObject({ code: 0, stdout: diff });
    expect(await app.run('generate', 'g', 'a', '--check')).toMatchObject({ code: 1, stdout: 'create src/a.ts\n' });
    await app.run('generate', '--patch', 'g.patch', 'g', 'a');
    expect(app.snapshot()).toEqual({ ...before, 'g.patch': diff });
    expect(existsSync(app.path('.depmigrate'))).toBe(false);
    await app.run('generate', 'g', 'a');
    expect(app.read('src/a.ts')).toBe('export const a = 1;\n');
    expect(await app.run('generate', 'g', 'a', '--check')).toMatchObject({ code: 0, stderr: 'Nothing to do.\n' });
    await app.run('undo');
    expect(app.snapshot()).toEqual({ ...before, 'g.patch': diff });
  });

  test('lets one generator await another and read what it made', async () => {
    const app = withGenerator(TEMPLATED, {
      'tools/generators/both/index.js': `import inner from '../g/index.js';
        export default async (tree) => { await inner(tree, { name: 'x' }); tree.write('copy.txt', tree.read('src/x.ts')); };`,
    });
    await app.run('generate', 'both');
    expect([app.read('src/x.ts'), app.read('copy.txt')]).toEqual(['export const x = 1;\n', 'export const x = 1;\n']);
  });

  test("lists and runs a dependency's generators, and runs no code to list them", async () => {
    const app = withGenerator(TEMPLATED, {
      'package.json': { devDependencies: { '@acme/kit': '1' } },
      [`${G}/index.ts`]: "throw new Error('loaded');",
      'node_modules/@acme/kit/package.json': { depmigrate: { generators: './generators' } },
      'node_modules/@acme/kit/generators/hello/schema.json': { description: 'Greets' },
      'node_modules/@acme/kit/generators/hello/index.cjs': `const { writeJson } = require('depmigrate/generators');
        module.exports = (tree) => writeJson(tree, 'hello.json', [1]);`,
    });
    expect((await app.run('generate')).stdout).toBe(
      'g\n@acme/kit:hello  Greets\nplugin           Scaffold a package that ships migrations and generators\n',
    );
    expect((await app.run('generate', 'hello')).stderr).toContain('Did you mean "@acme/kit:hello"?');
    expect((await app.run('generate', '@acme/kit:hello')).stdout).toBe('create hello.json\n');
  });

  test("--format uses the project's Prettier", async () => {
    const app = withGenerator("tree.write('a.ts', 'f( \"a\" )')", { '.prettierrc': { singleQuote: true } });
    expect((await app.run('generate', 'g', 'a', '--format')).stderr).toContain('--format needs Prettier');
    symlinkSync(join(repositoryRoot, 'node_modules'), app.path('node_modules'));
    await app.run('generate', 'g', 'a', '--format');
    expect(app.read('a.ts')).toBe("f('a');\n");
  });

  test('scaffolds a plugin in a folder that is no project yet', async () => {
    const app = project();
    expect((await app.run('generate', 'plugin', '@acme/kit', '--package', 'lib', '--release', '3')).code).toBe(0);
    expect((await app.run('test', '--cwd', 'kit')).stdout).toBe('lib@3.0.0/rename-old-name\n  passed  basic\n');
    expect((await app.run('generate', 'plugin', 'kit')).stderr).toContain('kit holds a package already.');
  });

  test.each([
    ['an unknown generator', ['gg'], {}, 'There is no generator called gg. Did you mean "g"?'],
    ['a missing option', ['g'], {}, 'The option "name" of g is missing.\nPass it as --name <value>.'],
    ['a schema that is no JSON', ['g', 'a'], { [`${G}/schema.json`]: '{' }, `${G}/schema.json:1:2: not valid JSON`],
    [
      'a bad schema',
      ['g'],
      { [`${G}/schema.json`]: { properties: { a: { type: 'text' } } } },
      'The schema of g is not valid: properties/a/type',
    ],
    [
      'an unknown variable',
      ['g', 'a'],
      { [`${G}/files/b.txt`]: '\n<%= nam %>' },
      `${G}/files/b.txt:2: the template uses the unknown variable "nam". Did you mean "name"?`,
    ],
    [
      'an unknown variable in a path',
      ['g', 'a'],
      { [`${G}/files/__nam__.txt`]: '' },
      'the path uses the unknown variable "nam"',
    ],
    [
      'a broken template',
      ['g', 'a'],
      { [`${G}/files/b.txt`]: '<%= name' },
      'files/b.txt: Could not find matching close tag',
    ],
    ['a path that leaves the root', ['g', '../../a'], {}, '../a.ts is outside the project.'],
    ['an existing file', ['g', 'a'], { 'src/a.ts': 'mine' }, 'src/a.ts exists already, and would be overwritten.'],
    ['code that does not parse', ['g', 'a b'], {}, 'would write a syntax error: src/a b.ts:1'],
    [
      'a missing peer',
      ['g', 'a'],
      { [`${G}/index.ts`]: "import '@nx/devkit';" },
      'It needs @nx/devkit, which is not installed.',
    ],
    [
      'no default export',
      ['g', 'a'],
      { [`${G}/index.ts`]: 'export const a = 1;' },
      'no function as its default export',
    ],
    [
      'a throw',
      ['g', 'a'],
      { [`${G}/index.ts`]: "export default (tree) => {\ntree.write('a', '');\nthrow new Error('boom'); }" },
      `The generator g failed in ${G}/index.ts:3: boom`,
    ],
  ])('refuses %s and writes nothing', async (_, args, files, message) => {
    const app = withGenerator(TEMPLATED, files);
    const before = app.snapshot();
    const { code, stderr } = await app.run('generate', ...args);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect([code, app.snapshot()]).toEqual([2, before]);
  });
});
