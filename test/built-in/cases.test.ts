import { readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { Ajv } from 'ajv';
import { loadCases } from 'depmigrate/testing';
import glob from 'fast-glob';
import { describe, expect, test } from 'vitest';
import { joinedRegistry, libraries } from '../../scripts/write-registry.js';
import { groupBy } from '../../src/collections.js';
import { REGISTRY_SCHEMA } from '../../src/registry/schema.js';
import { repositoryRoot } from '../support/project.js';

const read = (path) => readFileSync(join(repositoryRoot, path), 'utf8');
const ajv = new Ajv({ strict: false, logger: false }).addSchema(
  JSON.parse(JSON.stringify(REGISTRY_SCHEMA)),
  'registry',
);
const errorsIn = (value) => (ajv.validate('registry', value) ? [] : ajv.errors);

for (const file of libraries) {
  const registry = JSON.parse(read(file));
  // An entry that has only notes has nothing to run.
  const entries = registry.updates.filter(({ changes }) => changes?.length !== 0);
  const cases = entries.length > 0 ? loadCases(join(repositoryRoot, file)) : [];

  for (const [migration, group] of groupBy(cases, (golden) => golden.migration)) {
    describe(migration, () => {
      for (const { name, run } of group) test(name, run);
    });
  }

  describe(file, () => {
    test('fits the published schema', () => {
      expect(errorsIn(registry)).toEqual([]);
    });

    test('gives each entry an id, a case and a word on whether it is repeatable', () => {
      const tested = new Set(cases.map(({ migration }) => migration));
      expect(registry.updates.filter(({ id, repeatable }) => !id || repeatable === undefined)).toEqual([]);
      expect(entries.map(({ id }) => id).filter((id) => !tested.has(id))).toEqual([]);
    });

    test('has an entry for each folder', () => {
      const folders = glob.sync('[0-9]*', { cwd: join(repositoryRoot, dirname(file)), onlyDirectories: true });
      const named = entries.map(({ id, version, implementation }) =>
        posix.basename(implementation ?? `${version}-${posix.basename(id)}`),
      );
      expect(folders.filter((folder) => !named.includes(folder))).toEqual([]);
    });
  });
}

test('the built-in registry is the libraries joined, and fits the published schema', () => {
  expect(read('registry/updates.json')).toBe(joinedRegistry());
  expect(errorsIn(JSON.parse(joinedRegistry()))).toEqual([]);
});

test('the published schema is the one that the kinds of change describe', async () => {
  await expect(`${JSON.stringify(REGISTRY_SCHEMA, null, 2)}\n`).toMatchFileSnapshot(
    '../../registry/updates.schema.json',
  );
});
