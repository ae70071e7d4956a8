import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { Ajv } from 'ajv';
import { loadCases } from 'depmigrate/testing';
import glob from 'fast-glob';
import { describe, expect, test } from 'vitest';
import { groupBy } from '../../src/collections.js';
import { repositoryRoot } from '../support/project.js';

const registryFile = join(repositoryRoot, 'registry/updates.json');
const read = (path) => JSON.parse(readFileSync(resolve(repositoryRoot, path), 'utf8'));
const find = (pattern) => glob.sync(pattern, { cwd: repositoryRoot, ignore: ['**/cases/**'] }).sort();
const registry = read(registryFile);
const cases = loadCases(registryFile);

for (const [migration, group] of groupBy(cases, (golden) => golden.migration)) {
  describe(migration, () => {
    for (const { name, run } of group) test(name, run);
  });
}

describe('the built-in registry', () => {
  const ajv = new Ajv({ strict: false, logger: false }).addSchema(read('registry/updates.schema.json'), 'registry');
  const errorsIn = (value, schema) => (ajv.validate(schema, value) ? [] : ajv.errors);

  test('fits the published schema', () => {
    expect(errorsIn(registry, 'registry')).toEqual([]);
  });

  test.each(find('migrations/**/changes.json'))('%s fits the published schema', (path) => {
    expect(errorsIn(read(path), 'registry#/definitions/changes')).toEqual([]);
  });

  test('has cases for every entry', () => {
    const tested = new Set(cases.map(({ migration }) => migration));
    expect(registry.updates.map(({ id }) => id).filter((id) => !tested.has(id))).toEqual([]);
  });

  test('has an entry for every folder under migrations/', () => {
    const folders = glob.sync(['migrations/[!@]*/[0-9]*', 'migrations/@*/*/[0-9]*'], {
      cwd: repositoryRoot,
      onlyDirectories: true,
    });
    const named = registry.updates
      .map(({ implementation, changes }) => implementation ?? dirname(changes))
      .map((path) => relative(repositoryRoot, resolve(dirname(registryFile), path)).replaceAll('\\', '/'));
    expect([...new Set(named)].sort()).toEqual(folders.sort());
  });

  test('says of every entry what its id is and whether it is repeatable', () => {
    expect(registry.updates.filter(({ id, repeatable }) => !id || repeatable === undefined)).toEqual([]);
  });
});
