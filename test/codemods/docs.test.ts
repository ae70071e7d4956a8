import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as codemods from 'depmigrate/codemods';
import * as morph from 'ts-morph';
import { expect, test } from 'vitest';
import { repositoryRoot } from '../support/project.js';

const page = readFileSync(join(repositoryRoot, 'docs/codemods.md'), 'utf8');
const examples = [...page.matchAll(/```js\n([^]*?)```\n\n```text\n([^]*?)\n```/g)];

test('each example on the page shows its output', () => {
  expect(examples).toHaveLength(page.match(/```js/g).length);
});

test.each(examples.map(([, code, output]) => [code.split('\n')[0], code, output]))('%s', (_, code, output) => {
  const lines = [];
  const script = code.replace(
    /^import (\{.*\}) from ('depmigrate\/codemods'|'ts-morph');/gm,
    'const $1 = modules[$2];',
  );
  const modules = { 'depmigrate/codemods': codemods, 'ts-morph': morph };
  new Function('modules', 'console', script)(modules, { log: (...values) => lines.push(values.join(' ')) });
  expect(lines.join('\n')).toBe(output);
});

test('the page names every export', () => {
  const names = Object.keys(codemods).map((name) => name.replace(/In(Source|File|Tree)$/, ''));
  expect(names.filter((name) => !page.includes(`\`${name}`))).toEqual([]);
});
