import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, repositoryRoot } from '../support/project.js';

function example() {
  const app = project();
  cpSync(join(repositoryRoot, 'examples/lazy-route'), app.root, { recursive: true });
  return app;
}

test('the dry run of the example shows the route and the decorator, and writes nothing', async () => {
  const app = example();
  const before = app.snapshot();
  const { code, stdout } = await app.run('--dry-run');
  const sources = stdout.slice(stdout.indexOf('diff --git a/src')).split('\n');
  expect(sources.filter((line) => /^[+-]/.test(line))).toEqual([
    '--- a/src/app/report-source.ts',
    '+++ b/src/app/report-source.ts',
    "-import { signal } from '@angular/core';",
    "+import { signal, Injectable } from '@angular/core';",
    "+@Injectable({ providedIn: 'root' })",
    '--- a/src/app/routes.ts',
    '+++ b/src/app/routes.ts',
    '+  {',
    "+    path: 'reports',",
    "+    loadChildren: () => import('@example/reports').then((module) => module.routes),",
    '+  },',
  ]);
  expect([code, app.snapshot()]).toEqual([0, before]);
});

test('a second run of the example changes nothing', async () => {
  const app = example();
  expect((await app.report()).files.map(({ path }) => path)).toContain('src/app/routes.ts');
  expect((await app.report()).files).toEqual([]);
});

test('a missing target stops the example, with nothing written', async () => {
  const app = example().write({ 'src/app/report-source.ts': 'export class Reports {}\n' });
  const before = app.snapshot();
  const { code, stderr } = await app.run();
  expect(stderr).toContain('There is no class named ReportSource. Did you mean "Reports"?');
  expect([code, app.snapshot()]).toEqual([2, before]);
});
