import { posix } from 'node:path';
import type { Node } from 'ts-morph';
import { type DataFile, openData } from '../edit/data-files.js';
import { scriptOf } from '../syntax/script.js';
import type { Tree } from '../tree/tree.js';
import { declarationFor } from '../workspace/dependencies.js';
import { DEPENDENCY_FIELDS } from '../workspace/manifest.js';
import { type Repository, foldersUp } from '../workspace/repository.js';
import { findTarget } from '../workspace/target.js';
import { compareVersions, lowestOf, satisfies } from '../workspace/versions.js';

/** A node, or the path of a file from the root. */
export type Near = Node | string;

/** Comparisons of releases and ranges, by semver. */
export const versions = {
  /** Whether a release is `lowest` or a later one. */
  isAtLeast: (version: string, lowest: string): boolean => compareVersions(version, lowest) >= 0,
  satisfies: (version: string, range: string): boolean => satisfies(version, range),
  /** The lowest release in a range. Undefined for a range with no lower bound, and for a tag. */
  lowestOf: (range: string): string | undefined => lowestOf(range),
};

/** What the manifests and other files above a place say. */
export interface Manifests {
  /** The JSON or YAML files of this name in the folders above a place, nearest first, as far as they can be parsed. */
  above(near: Near, name?: string): DataFile[];
  /** The range under which the nearest manifest that has a package declares it. */
  rangeOf(name: string, near: Near): string | undefined;
  /** The version of a package as the code at a place gets it: installed, locked, or else the lowest in its range. */
  versionOf(name: string, near: Near): string | undefined;
  /** Where the workspaces being migrated have an `engines.node` that admits a Node below this release. */
  nodeBelow(version: string): ReturnType<DataFile['placeOf']>[];
}

/** The path of a node's file from the root. */
export function pathOf(near: Near): string {
  return typeof near === 'string' ? near : scriptOf(near.compilerNode).path;
}

export function createManifests(tree: Tree, repository: Repository, workspaces: string[]): Manifests {
  const above = (near: Near, name = 'package.json'): DataFile[] =>
    foldersUp(posix.dirname(pathOf(near))).flatMap((folder) => openData(tree, posix.join(folder, name)) ?? []);
  return {
    above,
    rangeOf: (name, near) =>
      above(near)
        .flatMap((manifest) => DEPENDENCY_FIELDS.map((field) => manifest.get([field, name])))
        .find((range) => typeof range === 'string'),
    versionOf(name, near) {
      const declared = declarationFor(repository, repository.workspaceOf(pathOf(near)).path, name);
      return declared && findTarget(repository, declared).known?.version;
    },
    nodeBelow: (version) =>
      workspaces.flatMap((workspace) => {
        const manifest = openData(tree, posix.join(workspace, 'package.json'));
        const lowest = lowestOf(String(manifest?.get(['engines', 'node'])));
        return lowest && compareVersions(lowest, version) < 0 ? manifest!.placeOf(['engines', 'node']) : [];
      }),
  };
}
