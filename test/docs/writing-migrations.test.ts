import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { libProject, repositoryRoot } from '../support/project.js';

const read = (path) => readFileSync(join(repositoryRoot, path), 'utf8');
const examples = [
  ...(read('docs/declarative-changes.md') + read('docs/writing-migrations.md')).matchAll(
    /^```(json|ts)\n((?:(?!```).*\n)+)```\n\n```diff\n([^]*?)```/gm,
  ),
].map(([, language, text, diff]) => ({
  name: language === 'json' ? JSON.parse(text).kind : text.split('\n')[0],
  language,
  text,
  diff,
}));

test('each kind of change that edits code has an example', () => {
  const kinds = JSON.parse(read('registry/updates.schema.json')).definitions.change.properties.kind.enum;
  const shown = new Set(examples.map(({ name }) => name));
  expect(kinds.filter((kind) => !shown.has(kind))).toEqual(['dependency']);
});

test.each(examples)('the example $name gives its diff', async ({ language, text, diff }) => {
  const side = (other) => diff.replace(new RegExp(`^[${other}].*\n`, 'gm'), '').replace(/^./gm, '');
  const entry = language === 'json' ? { changes: [JSON.parse(text)] } : { implementation: 'example' };
  const app = libProject([entry], { 'a.tsx': side('+'), ...(language === 'ts' && { 'example.ts': text }) });
  const { findings } = await app.report('lib');
  const marked = side('-')
    .split('\n')
    .flatMap((line, index) => (line.endsWith('// finding') ? [index + 1] : []));
  expect([app.read('a.tsx'), findings.map(({ line }) => line)]).toEqual([side('-'), marked]);
});
