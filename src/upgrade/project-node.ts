import { existsSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import { foldersFrom, readSettingsFile } from '../managers/npmrc.js';
import { type Manifest, valueAt } from '../workspace/manifest.js';
import { pnpmSetting } from '../workspace/overrides.js';
import type { Repository } from '../workspace/repository.js';
import { allows } from './ranges.js';

/** The Node that the project has to work on. */
export interface ProjectNode {
  /** Where only a major is known, this is above all its releases. */
  version: string;
  /** For messages, as in `Node 20 (.nvmrc)`. */
  label: string;
}

/** The files of version managers, and how each names Node's version. */
const PIN_FILES: Record<string, RegExp> = {
  '.nvmrc': /^\s*([^\s#]+)/m,
  '.node-version': /^\s*([^\s#]+)/m,
  '.tool-versions': /^node(?:js)?\s+(\S+)/m,
  'mise.toml': /^node\s*=\s*['"]([^'"]+)/m,
  '.mise.toml': /^node\s*=\s*['"]([^'"]+)/m,
};

const LTS_NAMES: Record<string, string> = {
  fermium: '14',
  gallium: '16',
  hydrogen: '18',
  iron: '20',
  jod: '22',
  krypton: '24',
};

export const RUNNING_NODE: ProjectNode = {
  version: process.versions.node,
  label: `Node ${process.versions.node} (the running one)`,
};

export function supports(manifest: Manifest, { version }: Pick<ProjectNode, 'version'>): boolean {
  const range = valueAt(manifest, 'engines', 'node');
  return typeof range !== 'string' || allows(range, version);
}

/**
 * A pinned version, else what `engines` allows, else the running one. Of a range it is the lowest major that today's
 * dependencies support: `>=14` often stays in a manifest long after they have left 14 behind.
 */
export function findProjectNode(repository: Repository, dependencies: { manifest: Manifest }[]): ProjectNode {
  const stated = statedRanges(repository).find(({ range }) => /\d/.test(range) && semver.validRange(range, true));
  if (!stated) return RUNNING_NODE;
  const lowest = semver.minVersion(stated.range, true) ?? new semver.SemVer(RUNNING_NODE.version);
  const highest = Math.max(lowest.major, semver.major(RUNNING_NODE.version));
  const versions = Array.from({ length: highest - lowest.major + 1 }, (_, index) => lowest.major + index).flatMap(
    (major) =>
      [RUNNING_NODE.version, `${major}.999.999`, `${major}.${lowest.minor}.999`, lowest.version].find(
        (version) => semver.major(version) === major && semver.satisfies(version, stated.range, true),
      ) ?? [],
  );
  const isWorkable = (version: string): boolean =>
    dependencies.every(({ manifest }) => supports(manifest, { version }));
  const version = versions.find(isWorkable) ?? versions.at(-1) ?? lowest.version;
  return { version, label: `Node ${version.replace(/(\.999)+$/, '')} (${stated.source})` };
}

function statedRanges(repository: Repository): { range: string; source: string }[] {
  const { source, workspaces } = repository;
  const { manifest } = workspaces[0]!;
  const runtime = [valueAt(manifest, 'devEngines', 'runtime')].flat().find((one) => valueAt(one, 'name') === 'node');
  const folders = upToCheckout(source.root);
  const places: [source: string, range: unknown][] = [
    ...Object.entries(PIN_FILES).map(([file, pattern]): [string, unknown] => {
      const word = folders.map((folder) => pattern.exec(readSettingsFile(join(folder, file)))?.[1]).find(Boolean);
      return [file, word?.replace(/^lts\/(\w+)$/i, (_, name: string) => LTS_NAMES[name.toLowerCase()] ?? '')];
    }),
    ['"volta" in package.json', valueAt(manifest, 'volta', 'node')],
    ...pnpmSetting(repository, 'useNodeVersion').map(({ file, value }): [string, unknown] => [file, value]),
    ['"devEngines" in package.json', valueAt(runtime, 'version')],
    ['"engines" in package.json', valueAt(manifest, 'engines', 'node')],
  ];
  return places.flatMap(([where, range]) => (typeof range === 'string' ? { range, source: where } : []));
}

/** Version managers look upwards, so a project in a subfolder of its repository has the pins above it too. */
function upToCheckout(root: string): string[] {
  const folders = foldersFrom(root);
  const top = folders.findIndex((folder) => existsSync(join(folder, '.git')));
  return folders.slice(0, Math.max(top, 0) + 1);
}
