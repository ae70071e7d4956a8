import { posix } from 'node:path';
import type { Tree } from '../tree/tree.js';
import { DEPENDENCY_FIELDS, type DependencyField } from '../workspace/manifest.js';
import { foldersUp, manifestPath } from '../workspace/repository.js';
import { type DataFile, editJson } from './data-files.js';

/** The manifests at and above a workspace, or any file or folder in one, nearest first. */
function manifestsAbove(tree: Tree, place: string): DataFile[] {
  const relative = posix.isAbsolute(place) ? posix.relative(tree.root, place) : place;
  return foldersUp(posix.normalize(relative || '.').replace(/\/$/, ''))
    .map(manifestPath)
    .filter((path) => tree.isFile(path))
    .map((path) => editJson(tree, path));
}

function fieldsWith(manifest: DataFile, name: string): DependencyField[] {
  return DEPENDENCY_FIELDS.filter((field) => manifest.get([field, name]) !== undefined);
}

/** Adds a dependency to the manifest nearest to `place`: a workspace, or a file in one. One that it has is left as it is. */
export function addDependency(
  tree: Tree,
  place: string,
  name: string,
  range: string,
  field: DependencyField = 'dependencies',
): void {
  const [manifest = editJson(tree, 'package.json')] = manifestsAbove(tree, place);
  if (fieldsWith(manifest, name).length === 0) manifest.set([field, name], range);
}

/** Removes a dependency from the nearest manifest at or above `place` that declares it. */
export function removeDependency(tree: Tree, place: string, name: string): void {
  const manifest = manifestsAbove(tree, place).find((other) => fieldsWith(other, name).length > 0);
  for (const field of manifest ? fieldsWith(manifest, name) : []) manifest!.remove([field, name]);
}

/**
 * Replaces a dependency by another, in the nearest manifest at or above `place` that declares it, and in each field that
 * does. If the new one is there already, it keeps its range.
 */
export function renameDependency(tree: Tree, place: string, from: string, to: { name: string; range: string }): void {
  const manifest = manifestsAbove(tree, place).find((other) => fieldsWith(other, from).length > 0);
  for (const field of manifest ? fieldsWith(manifest, from) : []) {
    if (manifest!.get([field, to.name]) === undefined) manifest!.set([field, to.name], to.range);
    manifest!.remove([field, from]);
  }
}
