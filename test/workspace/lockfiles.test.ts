import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { memorySource } from '../../src/tree/file-source.js';
import { dependenciesOf } from '../../src/workspace/dependencies.js';
import { readRepository } from '../../src/workspace/repository.js';
import { findTarget } from '../../src/workspace/target.js';

// Each fixture was written by the package manager that it is named for, from these manifests. Only hosts are changed.
const MANIFESTS = {
  'package.json': { name: 'root', workspaces: ['packages/*'], devDependencies: { ms: '^2.0.0' } },
  'packages/a/package.json': { name: 'a', dependencies: { ms: '^0.7.0', 'old-ms': 'npm:ms@^0.6.0' } },
  'packages/b/package.json': {
    name: 'b',
    dependencies: {
      ms: '^2.0.0',
      '@sindresorhus/is': '^0.14.0',
      react: '^18.0.0',
      'use-sync-external-store': '~1.2.0',
    },
  },
};
const fixtures = join(import.meta.dirname, 'fixtures');

test.each(
  readdirSync(fixtures).flatMap((name) => [
    [name, '\n'],
    [name, '\r\n'],
  ]),
)('reads the lockfile of %s with %j', (name, ending) => {
  const [file] = readdirSync(join(fixtures, name));
  const repository = readRepository(
    memorySource({
      ...Object.fromEntries(Object.entries(MANIFESTS).map(([path, manifest]) => [path, JSON.stringify(manifest)])),
      [file]: readFileSync(join(fixtures, name, file), 'utf8').replaceAll('\n', ending),
    }),
  );
  const found = dependenciesOf(repository).map((dependency) => {
    const { version, source } = findTarget(repository, dependency).known;
    return `${dependency.workspace} ${dependency.name} ${version} ${source}`;
  });
  expect(found).toEqual(
    [
      '. ms 2.1.3',
      'packages/a ms 0.7.3',
      'packages/a old-ms 0.6.2',
      'packages/b ms 2.1.3',
      'packages/b @sindresorhus/is 0.14.0',
      'packages/b react 18.3.1',
      'packages/b use-sync-external-store 1.2.2',
    ].map((line) => `${line} ${file}`),
  );
});

test.each([
  ['one copy', 'lib@2.1.0:\n  version "2.1.0"\n', '2.1.0'],
  ['two copies', 'lib@2.1.0:\n  version "2.1.0"\n\nlib@1.5.0:\n  version "1.5.0"\n', '1.0.0'],
])('finds the target of a peer dependency in a yarn.lock with %s', (_, lock, version) => {
  const manifest = JSON.stringify({ peerDependencies: { lib: '^1.0.0 || ^2.0.0' } });
  const repository = readRepository(memorySource({ 'package.json': manifest, 'yarn.lock': lock }));
  expect(findTarget(repository, dependenciesOf(repository)[0]).known.version).toBe(version);
});

test.each([
  '\n                specifier: ^1.0.0\n                version: "1.4.0(peer@2.0.0)"',
  ' {specifier: ^1.0.0, version: 1.4.0}',
])('reads a pnpm lockfile that a formatter has written anew: %j', (entry) => {
  const lock = `lockfileVersion: "9.0"\nimporters:\n    .:\n        dependencies:\n            "@a/lib":${entry}\n`;
  const manifest = JSON.stringify({ dependencies: { '@a/lib': '^1.0.0' } });
  const repository = readRepository(memorySource({ 'package.json': manifest, 'pnpm-lock.yaml': lock }));
  expect(findTarget(repository, dependenciesOf(repository)[0]).known).toEqual({
    version: '1.4.0',
    source: 'pnpm-lock.yaml',
  });
});
