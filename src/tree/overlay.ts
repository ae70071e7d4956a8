import { type FileSource, childrenAmong, isOwnFile } from './file-source.js';
import type { FileState } from './tree.js';

/** A source with some files replaced, added or (where the state is undefined) taken away. */
export function overlay(source: FileSource, files: Map<string, FileState | undefined>): FileSource {
  const isKept = (path: string): boolean => !files.has(path) || files.get(path) !== undefined;
  const added = [...files.keys()].filter(isKept);
  let listed: string[] | undefined;
  return {
    root: source.root,
    realPath: (path) => source.realPath(path),
    read: (path) => (files.has(path) ? files.get(path)?.content : source.read(path)),
    list: () => (listed ??= [...new Set([...source.list().filter(isKept), ...added.filter(isOwnFile)])].sort()),
    children: (path) =>
      [...new Set([...source.children(path), ...childrenAmong(added, path)])].filter((name) =>
        isKept(path ? `${path}/${name}` : name),
      ),
    stat(path) {
      const file = files.get(path);
      if (files.has(path)) return file && { isFile: true, size: file.content.length, mode: file.mode };
      return (
        source.stat(path) ??
        (added.some((other) => other.startsWith(`${path}/`)) ? { isFile: false, size: 0, mode: 0o755 } : undefined)
      );
    },
  };
}
