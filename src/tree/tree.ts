/** Pending file changes over the disk, with the methods of Nx's `Tree`. Paths are relative to `root`. */
export interface Tree {
  /** The absolute path of the project's root. */
  readonly root: string;
  /** The file as it would be written, or null if there is none. */
  read(path: string): Buffer | null;
  /** As UTF-8, this is the file's text whatever it is saved in, without a byte order mark. */
  read(path: string, encoding: BufferEncoding): string | null;
  /** A string is written in the encoding that the file already has; a buffer is written as it is. */
  write(path: string, content: Buffer | string, options?: { mode?: number | string }): void;
  exists(path: string): boolean;
  /** Deletes a file, or a folder with all that it holds. */
  delete(path: string): void;
  rename(from: string, to: string): void;
  isFile(path: string): boolean;
  children(path: string): string[];
  listChanges(): TreeChange[];
  changePermissions(path: string, mode: number | string): void;
}

export interface TreeChange {
  path: string;
  type: 'CREATE' | 'UPDATE' | 'DELETE';
  content: Buffer | null;
  options?: { mode?: number | string };
}

/** One side of a change. */
export interface FileState {
  content: Buffer;
  mode: number;
}

/** A file before and after a run. A missing side means that the file does not exist there. */
export interface FileChange {
  path: string;
  before: FileState | undefined;
  after: FileState | undefined;
}

/** The word for a change in reports. */
export function kindOf({ before, after }: FileChange): 'create' | 'update' | 'delete' {
  return !before ? 'create' : after ? 'update' : 'delete';
}

/** One change a file for several rounds of changes, from its first state to its last. */
export function combine(...rounds: FileChange[][]): FileChange[] {
  const byPath = new Map<string, FileChange>();
  for (const change of rounds.flat())
    byPath.set(change.path, { ...(byPath.get(change.path) ?? change), after: change.after });
  return [...byPath.values()]
    .filter(({ before, after }) =>
      before && after ? !before.content.equals(after.content) || before.mode !== after.mode : before !== after,
    )
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}
