import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { diskSource } from '../tree/disk.js';
import { type FileSource, isOwnFile } from '../tree/file-source.js';
import type { Tree } from '../tree/tree.js';

/** Any tree, Nx's too, as the files that a run reads. The disk adds what a tree cannot tell: modes, links and what git ignores. */
export function treeSource(tree: Tree): FileSource {
  const disk = existsSync(join(tree.root, 'package.json')) ? diskSource(tree.root) : undefined;
  const read = (path: string): Buffer | undefined =>
    tree.isFile(path) ? (tree.read(path) ?? disk?.read(path)) : undefined;
  let listed: string[] | undefined;
  return {
    root: disk?.root ?? tree.root,
    read,
    children: (path) => tree.children(path),
    list: () => (listed ??= disk ? withChanges(disk.list(), tree) : walk(tree, '').sort()),
    realPath: (path) => disk?.realPath(path) ?? path,
    stat(path) {
      if (!tree.isFile(path))
        return path === '' || tree.exists(path) ? { isFile: false, size: 0, mode: 0o755 } : undefined;
      const onDisk = disk?.stat(path);
      return onDisk?.isFile ? onDisk : { isFile: true, size: read(path)?.length ?? 0, mode: 0o644 };
    },
  };
}

/** Nx lists a deleted folder as one change. */
function withChanges(paths: string[], tree: Tree): string[] {
  const changes = tree.listChanges();
  const deleted = changes.filter(({ type }) => type === 'DELETE').map(({ path }) => `${path}/`);
  const created = changes.filter(({ type, path }) => type === 'CREATE' && isOwnFile(path)).map(({ path }) => path);
  const kept = paths.filter((path) => !deleted.some((prefix) => `${path}/`.startsWith(prefix)));
  return [...new Set([...kept, ...created])].sort();
}

function walk(tree: Tree, folder: string): string[] {
  const paths = tree.children(folder).map((name) => posix.join(folder, name));
  return [...new Set(paths)].filter(isOwnFile).flatMap((path) => (tree.isFile(path) ? path : walk(tree, path)));
}
