import type { Decoded } from './encoding.js';

/**
 * What a tree lies over: the disk, a git commit, Nx's tree, or memory.
 * Paths are relative to the root and use `/`; the root itself is the empty path.
 */
export interface FileSource {
  /** The absolute path of the root. */
  readonly root: string;
  /** Undefined when there is no such file. Any other failure throws. */
  read(path: string): Buffer | undefined;
  /** As `read` and `decode` together, where a source can do that more quickly. */
  readDecoded?(path: string): Decoded | undefined;
  /** Follows links. */
  stat(path: string): FileStat | undefined;
  children(path: string): string[];
  /** The project's own files: nothing ignored, installed or in a submodule. A quick list may name deleted files too. */
  list(options?: { quick: boolean }): string[];
  /** The path once links are followed, which may lead out of the root (`../x`). */
  realPath(path: string): string;
}

export interface FileStat {
  isFile: boolean;
  size: number;
  /** The permission bits. */
  mode: number;
}

/** A source that holds the given files and nothing else. */
export function memorySource(files: Record<string, string | Buffer> = {}, root = '/virtual'): FileSource {
  const contents = new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]));
  const children = (path: string): string[] => childrenAmong(contents.keys(), path);
  return {
    root,
    children,
    read: (path) => contents.get(path),
    list: () => [...contents.keys()].filter(isOwnFile),
    realPath: (path) => path,
    stat(path) {
      const content = contents.get(path);
      if (content) return { isFile: true, size: content.length, mode: 0o644 };
      return path === '' || children(path).length > 0 ? { isFile: false, size: 0, mode: 0o755 } : undefined;
    },
  };
}

/** The names directly inside `directory`, given the paths of all files. */
export function childrenAmong(paths: Iterable<string>, directory: string): string[] {
  const prefix = directory && `${directory}/`;
  const names = new Set<string>();
  for (const path of paths) if (path.startsWith(prefix)) names.add(path.slice(prefix.length).split('/')[0]!);
  return [...names];
}

/** False for what package managers, git and depmigrate keep for themselves, even where it is committed. */
export function isOwnFile(path: string): boolean {
  return !/(^|\/)(node_modules|bower_components|\.git|\.yarn|\.pnpm-store|\.depmigrate|\.pnp\.[\w.]+)(\/|$)/.test(path);
}

/** A project's root holds one of these. A pnpm workspace needs no manifest there. */
export const ROOT_FILES: string[] = ['package.json', 'pnpm-workspace.yaml'];
