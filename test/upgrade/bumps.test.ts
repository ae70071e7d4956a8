import { beforeEach, expect, test } from 'vitest';
import { typesVersionFor } from '../../src/surface/releases/types-version.js';
import { memorySource } from '../../src/tree/file-source.js';
import { restyle } from '../../src/upgrade/restyle.js';
import { bumpChanges } from '../../src/upgrade/write-bumps.js';
import { dependenciesOf } from '../../src/workspace/dependencies.js';
import { readRepository } from '../../src/workspace/repository.js';
import { project } from '../support/project.js';
import { stayLocal } from '../surface/versions.js';

beforeEach(stayLocal);

test.each([
  ['^1.2.3', '2.4.1', '^2.4.1'],
  ['~1.2.3', '2.4.1', '~2.4.1'],
  ['1.2.3', '2.4.1', '2.4.1'],
  ['>=1.0.0', '2.4.1', '>=2.4.1'],
  ['^1', '2.4.1', '^2'],
  ['~1.2', '2.4.1', '~2.4'],
  ['1.x', '2.4.1', '2.x'],
  ['1.2.*', '2.4.1', '2.4.*'],
  ['^1', '1.9.0', '^1.9.0'],
  ['1.x', '2.0.0-rc.1', '^2.0.0-rc.1'],
  ['^1.0.0-beta.2', '2.4.1', '^2.4.1'],
  ['latest', '2.4.1', '^2.4.1'],
  ['>=1 <2', '2.4.1', '^2.4.1'],
])('%s for %s is %s', (range, version, expected) => {
  expect(restyle(range, version, '1.2.3')).toBe(expected);
});

test.each([
  ['2.1.5', '2.1.9'],
  ['2.7.0', '2.3.0'],
  ['2.0.0', '2.1.9'],
  ['3.0.0', '2.3.0'],
  ['0.4.0', undefined],
])('the types for %s are %s', (library, expected) => {
  expect(typesVersionFor(library, ['1.0.0', '2.1.0', '2.1.9', '2.3.0'])).toBe(expected);
});

function bumped(files, name) {
  const repository = readRepository(memorySource(files));
  const moves = dependenciesOf(repository).map((one) => ({
    direct: { ...one, version: '1.0.0', declarations: [one] },
    to: { name, version: '2.0.0' },
  }));
  return Object.fromEntries(bumpChanges(repository, moves).map(({ path, after }) => [path, after.content.toString()]));
}

test('bumps each field, an alias and a catalog, and leaves a peer range that allows the version', () => {
  const files = {
    'package.json': '{"devDependencies":{"lib":"~1.0.0"},"peerDependencies":{"lib":"^1 || ^2"}}',
    'a/package.json': '{"dependencies":{"old":"npm:lib@^1.0.0"},"peerDependencies":{"old":"npm:lib@^1"}}',
    'b/package.json': '{"dependencies":{"lib":"catalog:"}}',
    'pnpm-workspace.yaml': 'catalog:\n  lib: ^1.0.0 # Shared.\n',
  };
  expect(bumped(files, 'lib')).toEqual({
    'package.json': '{"devDependencies":{"lib":"~2.0.0"},"peerDependencies":{"lib":"^1 || ^2"}}',
    'a/package.json': '{"dependencies":{"old":"npm:lib@^2.0.0"},"peerDependencies":{"old":"npm:lib@^2"}}',
    'pnpm-workspace.yaml': 'catalog:\n  lib: ^2.0.0 # Shared.\n',
  });
});

test.each([
  [{ overrides: { lib: '^1.0.0' } }, { overrides: { lib: '^2.0.0' } }],
  [{ overrides: { lib: { '.': '1.0.0', other: '1.0.0' } } }, { overrides: { lib: { '.': '2.0.0', other: '1.0.0' } } }],
  [
    { resolutions: { '**/lib': '1.0.0', 'other/lib': '1.0.0' } },
    { resolutions: { '**/lib': '2.0.0', 'other/lib': '1.0.0' } },
  ],
  [
    { pnpm: { overrides: { lib: '~1.0.0', 'other@>1>lib': '1' } } },
    { pnpm: { overrides: { lib: '~2.0.0', 'other@>1>lib': '1' } } },
  ],
  [{ overrides: { lib: '$lib' } }],
  [{ resolutions: { lib: '>=1' } }],
  [{ pnpm: { overrides: { 'lib@<1.0.5': '1.0.5' } } }],
])('moves an override only if it would hold the package back: %j', (before, after = before) => {
  const manifest = (range, rest) => JSON.stringify({ dependencies: { lib: range }, ...rest });
  expect(bumped({ 'package.json': manifest('^1.0.0', before) }, 'lib')).toEqual({
    'package.json': manifest('^2.0.0', after),
  });
});

test('follows a rename into the catalog', () => {
  const files = {
    'package.json': '{"dependencies":{"lib":"catalog:"}}',
    'pnpm-workspace.yaml': 'catalog:\n  lib: 1.0.0\n',
  };
  expect(bumped(files, 'core')).toEqual({
    'package.json': '{"dependencies":{"core":"catalog:"}}',
    'pnpm-workspace.yaml': 'catalog:\n  core: 2.0.0\n',
  });
});

test.each([
  [['lib@^^2'], 'lib@^^2: that is not a version, a range or a tag.'],
  [['lib@--force'], 'lib@--force: that is not a version, a range or a tag.'],
  [['lib@'], 'lib@: that is not a version, a range or a tag.'],
  [['--', '-g'], '"-g" is not the name of a package.'],
  [['lib'], 'package.json takes lib from "file:vendor", not from a registry.'],
  [['lib', '--dry-run', '--verify'], '--verify checks against what is installed, and a dry run installs nothing.'],
  [['lib', '--verify'], '--verify needs a tsconfig.json, and the project has none.'],
  [['lib', '--dry-run', '--test', 'true'], '--test needs a real run.'],
  [['lib', '--test', ' '], '--test needs a command.'],
  [['lib', '--commit'], '--commit needs git, and the project is not in a git repository.'],
  [['lib@2', '--all'], '--all goes to the newest majors, and takes no range.'],
  [['--all', '--from', '1'], '--from is a version of one package.'],
  [[], 'upgrade needs to know what to upgrade.'],
])('upgrade refuses %j before it asks any registry', async (args, message) => {
  const app = project({ 'package.json': { dependencies: { lib: 'file:vendor' } } });
  const before = app.snapshot();
  const { code, stderr } = await app.run('upgrade', ...args);
  expect([code, stderr.split('\n')[0], app.snapshot()]).toEqual([2, `error: ${message}`, before]);
});
