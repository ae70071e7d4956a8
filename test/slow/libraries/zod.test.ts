import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { install, installed, node, tsc } from '../../support/packages.js';
import { project } from '../../support/project.js';

const fixture = (name) => readFileSync(new URL(`fixtures/zod/${name}`, import.meta.url), 'utf8');
const manifest = (zod) => ({ type: 'module', dependencies: { zod } });
const compilerOptions = { strict: true, module: 'nodenext', outDir: 'dist', rootDir: '.', skipLibCheck: true };

function output(app) {
  tsc(app);
  return node(app, 'dist/main.js');
}

test('a program accepts, gives and says the same on zod 4, with and without the optional clean-up', async () => {
  const app = project({
    'package.json': manifest('^3.25.0'),
    'tsconfig.json': { compilerOptions, files: ['main.ts'] },
    '.gitignore': 'dist\nnode_modules\n',
    'main.ts': fixture('main.ts'),
    'schemas.ts': fixture('schemas.ts'),
  });
  install(app, 'zod-3');
  const before = output(app);
  install(app, 'zod-4');
  app.write({ 'package.json': manifest('^4.0.0') });
  expect(() => tsc(app)).toThrow('required_error');

  expect((await app.report('zod', '--from', '3.25.0')).findings).toEqual([]);
  expect(output(app)).toBe(before);

  const { files } = await app.report('zod', '--optional');
  expect(files.map(({ path }) => path)).toEqual(['depmigrate-ledger.jsonl', 'main.ts', 'schemas.ts']);
  expect(output(app)).toBe(before);
});

function exportsOf(name) {
  const entry = join(installed(name), 'zod/index.d.cts');
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).map(({ name }) => name);
}

test('each export that zod 4 lacks is rewritten or reported', async () => {
  const kept = exportsOf('zod-4');
  const lines = exportsOf('zod-3')
    .filter((name) => !kept.includes(name))
    .map((name, index) => `type T${index} = z.${name};`);
  const app = project({
    'package.json': manifest('^4.0.0'),
    'a.ts': [...lines, "import * as z from 'zod';"].join('\n'),
  });
  const { findings } = await app.report('zod');
  const after = app.read('a.ts').split('\n');
  expect(lines.length).toBeGreaterThan(100);
  expect(
    lines.filter((line, index) => after[index] === line && !findings.some((each) => each.line === index + 1)),
  ).toEqual([]);

  const rewritten = after.filter((line, index) => index < lines.length && line !== lines[index]);
  const names = rewritten.map((line, index) => `import T${index} = ${/z\..*/.exec(line)[0]}`);
  install(app, 'zod-4');
  app.write({
    'tsconfig.json': { compilerOptions, files: ['b.ts'] },
    'b.ts': ["import * as z from 'zod';", ...names].join('\n'),
  });
  expect(tsc(app)).toBe('');
});
