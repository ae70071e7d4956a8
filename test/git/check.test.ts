import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { libProject, project } from '../support/project.js';
import { LEDGER, RENAME, SWAP, manifest, registry, repository, source } from './repository.js';

test("check fails after a bot's bump, shows the diff and the command, and creates nothing", async () => {
  const app = libProject([SWAP], { 'a.ts': source('div(1, 2);') });
  const before = app.snapshot();
  const { code, stdout, stderr } = await app.run('check', 'lib', '--exclude', "it's/**");
  expect(code).toBe(1);
  expect(stdout.split(`diff --git a/${LEDGER}`)[0]).toBe(
    "diff --git a/a.ts b/a.ts\n--- a/a.ts\n+++ b/a.ts\n@@ -1,2 +1,2 @@\n import { div } from 'lib';\n-div(1, 2);\n+div(2, 1);\n",
  );
  expect(stderr).toBe("1 file has code for an old version. To migrate, run: depmigrate lib --exclude 'it'\\''s/**'\n");
  expect([app.snapshot(), existsSync(app.path('.depmigrate'))]).toEqual([before, false]);
});

test('with no file to change, only a once-only migration that is not recorded fails it', async () => {
  const codes = async (...args) => [
    (await libProject([RENAME]).run('check')).code,
    (await libProject([SWAP]).run('check', ...args)).code,
  ];
  expect(await codes()).toEqual([0, 1]);
  expect(await codes('--skip', 'swap')).toEqual([0, 0]);
});

test('findings fail it only with --strict', async () => {
  const app = libProject([{ changes: [{ kind: 'report', of: 'div', message: 'Gone.' }] }], {
    'a.ts': source('div(1, 2);'),
  });
  expect([(await app.run('check')).code, (await app.run('check', '--strict')).code]).toEqual([0, 1]);
});

test('a shallow clone says what it could not check and how to fetch more', async () => {
  const repo = repository({ 'a.ts': source('div(1, 2);') });
  await repo.upgrade();
  const clone = project();
  clone.git('clone', '-q', '--depth', '1', `file://${repo.root}`, '.');
  expect(await clone.run('check')).toMatchObject({
    code: 0,
    stderr:
      'warning: This clone is shallow, so code that came in by a merge or rebase since swap ran could not be checked. Run git fetch --unshallow; in GitHub Actions set fetch-depth: 0, in GitLab CI GIT_DEPTH: 0.\nNothing is due, as far as could be checked.\n',
  });
  expect((await clone.run('check', '--strict')).code).toBe(1);
});

test('the start comes from HEAD, its parent, or the start of the branch', async () => {
  const shipped = {
    '.gitignore': 'node_modules\n',
    'node_modules/lib/package.json': { name: 'lib', version: '2.0.0', depmigrate: { updates: './updates.json' } },
    'node_modules/lib/updates.json': registry([SWAP]),
  };
  const repo = repository(shipped, []);
  const state = async () =>
    (await repo.report('status', 'lib')).migrations.map(({ status, start }) => [status, start?.source])[0];
  repo.git('checkout', '-q', '-b', 'bot');
  repo.bump();
  expect(await state()).toEqual(['due', 'git, at HEAD']);
  repo.commit('Bump');
  expect(await state()).toEqual(['due', 'git, at the parent of HEAD']);
  repo.commit('More');
  expect(await state()).toEqual(['due', 'git, at the start of the branch']);
  repo.git('branch', '-f', 'main');
  expect(await state()).toEqual(['skipped', undefined]);
});

test('a range that allows both versions is no start', async () => {
  const repo = repository(
    {
      '.gitignore': 'node_modules\n',
      'package.json': manifest('1.0.0'),
      'node_modules/lib/package.json': { name: 'lib', version: '1.5.0', depmigrate: { updates: './updates.json' } },
      'node_modules/lib/updates.json': registry([{ ...SWAP, version: '1.5.0' }]),
    },
    [],
  );
  expect((await repo.report('status', 'lib')).migrations.map(({ status }) => status)).toEqual(['skipped']);
});
