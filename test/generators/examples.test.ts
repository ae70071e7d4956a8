import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadExports } from '../../src/modules/load-module.js';
import { project, repositoryRoot } from '../support/project.js';

function copyOf(example) {
  const app = project();
  cpSync(join(repositoryRoot, 'examples', example), app.root, { recursive: true });
  return app;
}

test('the CRUD generator makes an entity that is exported, registered and works', async () => {
  const app = copyOf('crud-generator');
  await app.run('generate', 'crud', 'order line', '--project', 'api');
  expect(app.read('libs/api/src/api.module.ts')).toBe(`import { HealthController } from './health/health.controller.js';
import { OrderLineController } from './order-line/order-line.controller.js';

export const apiModule = {
  // Each of these is served under its own path.
  controllers: [HealthController, OrderLineController],
};
`);
  const { apiModule, OrderLineController } = await loadExports(app.path('libs/api/src/index.ts'));
  expect(apiModule.controllers.at(-1)).toBe(OrderLineController);
  const lines = new OrderLineController();
  for (const name of ['a', 'b']) lines.create({ name });
  lines.update(2, { name: 'c' });
  lines.delete(1);
  expect(lines.list()).toEqual([{ id: 2, name: 'c' }]);
  expect((await app.run('generate', 'crud', 'OrderLine', '-p', 'api', '--check')).code).toBe(0);
});

test('sync-scopes gives the library generator the scopes that projects have', async () => {
  const app = copyOf('scope-tags');
  const before = app.snapshot();
  const [schema, types] = ['json', 'd.ts'].map((ending) => `tools/generators/library/schema.${ending}`);
  expect((await app.run('generate', 'library', 'tax', '--scope', 'billing')).code).toBe(2);
  expect((await app.run('generate', 'sync-scopes', '--check')).code).toBe(1);
  await app.run('generate', 'sync-scopes');
  expect(app.snapshot()).toEqual({
    ...before,
    [schema]: before[schema].replace('["shared"', '["billing", "shared"'),
    [types]: before[types].replace("'shared'", "'billing' | 'shared'"),
  });
  expect((await app.run('generate', 'library', 'tax', '--scope', 'billing')).stdout).toBe(
    'create libs/tax/project.json\n',
  );
  expect((await app.run('generate', 'sync-scopes', '--check')).code).toBe(0);
});
