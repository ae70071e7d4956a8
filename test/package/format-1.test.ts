import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, repositoryRoot } from '../support/project.js';

// The fixture stands for files that users have committed. If a test here fails, mend the code and keep the fixture.
// Its ledger is the command's own: `init` on lib 1.0.0, then a run with `--skip transform` on 2.0.0.
function formatOne() {
  const app = project();
  cpSync(join(repositoryRoot, 'test/package/fixtures/format-1'), app.root, { recursive: true });
  return app;
}

test('a ledger and a registry of format 1 give the same status in every release', async () => {
  const app = formatOne();
  const { code, stdout, stderr } = await app.run('status');
  expect({ code, stdout, stderr }).toEqual({
    code: 0,
    stdout: app.read('status.txt'),
    stderr: '1 migration due. See the diff with: depmigrate --dry-run\n',
  });
});

test('a run applies nothing of it twice, and keeps its lines', async () => {
  const app = formatOne();
  const before = app.snapshot();
  await app.report('--to', '2.0.0', 'lib');
  expect(app.snapshot()).toEqual(before);
});

test('its applied entries stay repeatable and once-only', async () => {
  const { migrations } = await formatOne().report('status');
  expect(migrations.filter(({ status }) => status === 'applied').map(({ id, repeatable }) => [id, repeatable])).toEqual(
    [
      ['lib@2.0.0/renames-and-moves', true],
      ['swap', false],
    ],
  );
});

test('an undo journal of format 1 takes its run back', async () => {
  const stored = (name) => readFileSync(join(repositoryRoot, 'test/package/fixtures/journal-1', name));
  const app = project({
    'package.json': '{}',
    'a.js': stored('a.js'),
    'depmigrate-ledger.jsonl': stored('depmigrate-ledger.jsonl'),
    '.depmigrate/last-run.json': stored('last-run.json'),
  });
  expect((await app.run('undo')).code).toBe(0);
  expect(app.snapshot()).toEqual({ 'package.json': '{}', 'a.js': "import { old } from 'lib';\n" });
});
