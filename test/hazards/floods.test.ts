import { describe, expect, test } from 'vitest';
import { migrates } from '../support/migrate.js';
import { libProject } from '../support/project.js';

const MEMBER = { kind: 'renameMember', of: 'Client()', from: 'old', to: 'next' };
const many = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

describe('a class whose methods give that class again', () => {
  const box = (methods) => `import { Client } from 'lib';
export class Box {
  constructor(readonly client: Client) {}
${many(methods, (index) => `  step${index}(): Box { return new Box(this.client); }`)}
}`;
  const use = (chain) => `import type { Box } from './box';\nexport const read = (box: Box) => box.${chain};`;

  migrates(
    'is followed through a chain',
    [MEMBER],
    { 'box.ts': box(3), 'a.ts': use('step2().client.old') },
    { 'a.ts': use('step2().client.next') },
  );

  migrates(
    'is a finding where it has too many ways round',
    [MEMBER],
    { 'box.ts': box(60), 'a.ts': use('client.old'), 'b.ts': use('step59().step58().client.old') },
    { 'a.ts': use('client.next') },
    ['box.ts:2'],
  );
});

test('a value that floods the project through general functions is reported where it enters, and nothing is edited', async () => {
  const app = libProject([{ changes: [MEMBER] }], {
    'a.ts': `import { Client } from 'lib';
const first = (a) => second({ a });
const second = (b) => third(b);
const third = (c) => c;
first(new Client());
${many(3000, (index) => `third(${index});`)}
third(other).a.old;`,
  });
  const { files, findings } = await app.report('lib');
  expect(files.map(({ path }) => path)).toEqual(['depmigrate-ledger.jsonl']);
  expect(findings.map(({ line, message }) => [line, message.split('.')[0]])).toEqual([
    [4, 'Client() of lib spreads too far from here to be followed everywhere'],
  ]);
});
