import { tryGit } from '../run-git.js';
import { diskSource } from '../tree/disk.js';
import { type FileSource, childrenAmong, isOwnFile } from '../tree/file-source.js';
import { isSourcePath } from '../workspace/sources.js';
import type { Checkout } from './checkout.js';

export interface CommitSource extends FileSource {
  /** The id of each file's content. */
  blobs: Map<string, string>;
}

/** The project's files as a commit holds them. What is installed comes from the disk, as it is today. */
export function commitSource({ root, objects }: Checkout, commit: string): CommitSource {
  const listing = tryGit(root, ['ls-tree', '-r', '-z', commit])?.toString() ?? '';
  const files = [...listing.matchAll(/(?<=^|\0)100(\d+) blob (\w+)\t([^\0]+)/g)].filter((match) =>
    isOwnFile(match[3]!),
  );
  const blobs = new Map(files.map((match) => [match[3]!, match[2]!]));
  const executable = new Set(files.filter((match) => match[1] === '755').map((match) => match[3]));
  const paths = [...blobs.keys()].sort();
  const folders = new Set(['']);
  for (const path of paths)
    for (let at = path.indexOf('/'); at > 0; at = path.indexOf('/', at + 1)) folders.add(path.slice(0, at));
  const disk = diskSource(root);
  const kindOf = (path: string): string =>
    isSourcePath(path)
      ? 'source'
      : /(^|\/)(package|[tj]sconfig[^/]*)\.json$/.test(path)
        ? 'config'
        : path.split('.').at(-1)!;

  function read(path: string): Buffer | undefined {
    const id = blobs.get(path);
    // Whoever reads one file of a kind goes on to the others.
    if (id && !objects.has(id))
      objects.load(paths.filter((other) => kindOf(other) === kindOf(path)).map((other) => blobs.get(other)));
    return objects.blob(id);
  }

  return {
    root,
    blobs,
    list: () => paths,
    read: (path) => (isOwnFile(path) ? read(path) : disk.read(path)),
    children: (path) => (isOwnFile(path) ? childrenAmong(paths, path) : disk.children(path)),
    realPath: (path) => (isOwnFile(path) ? path : disk.realPath(path)),
    stat(path) {
      if (!isOwnFile(path)) return disk.stat(path);
      if (!blobs.has(path)) return folders.has(path) ? { isFile: false, size: 0, mode: 0o755 } : undefined;
      return {
        isFile: true,
        mode: executable.has(path) ? 0o755 : 0o644,
        get size() {
          return read(path)!.length;
        },
      };
    },
  };
}
