import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as generators from 'depmigrate/generators';
import * as testing from 'depmigrate/testing';
import { expect, test } from 'vitest';
import { project, repositoryRoot } from '../support/project.js';

const read = (page) => readFileSync(join(repositoryRoot, 'docs', page), 'utf8');

test("the manual's generator works as written", async () => {
  const files = [...read('generators-and-plugins.md').matchAll(/^`(tools\/.+)`\n\n```\w+\n([^]*?)```/gm)];
  const app = project({ 'package.json': {}, ...Object.fromEntries(files.map(([, path, text]) => [path, text])) });
  await app.run('generate', 'component', 'date picker');
  expect(['src/date-picker.tsx', 'src/index.ts'].map(app.read)).toEqual([
    'export const DatePicker = () => null;\n',
    "export * from './date-picker';\n",
  ]);
});

test('the page names every export', () => {
  const page = read('generators-and-plugins.md');
  expect(Object.keys({ ...generators, ...testing }).filter((name) => !page.includes(name))).toEqual([]);
});
