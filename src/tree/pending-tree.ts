import { isAbsolute, posix } from 'node:path';
import { remember } from '../collections.js';
import { ExpectedError } from '../errors.js';
import { toRelative } from './disk.js';
import { type Decoded, decode, encode } from './encoding.js';
import { type FileSource, childrenAmong, isOwnFile } from './file-source.js';
import { type FileChange, type FileState, type Tree, type TreeChange, kindOf } from './tree.js';

const NEW_FILE_MODE = 0o644;

/** Whether a path is among installed packages or depmigrate's own state, which no migration may write. */
export function isOffLimits(path: string): boolean {
  return /(^|\/)(node_modules|\.depmigrate)(\/|$)/i.test(path);
}

/** The tree of a run. It reads each file of its source once, and writes nothing: `commitTree` does that. */
export class PendingTree implements Tree {
  readonly root: string;
  /** Called with the path after each change. */
  readonly listeners = new Set<(path: string) => void>();
  /** What was read from the source. Only the text is kept, since it encodes back to the same bytes. */
  readonly #originals = new Map<string, Decoded | undefined>();
  readonly #modes = new Map<string, number>();
  readonly #pending = new Map<string, (Decoded & { mode: number }) | undefined>();

  constructor(readonly source: FileSource) {
    this.root = source.root;
  }

  /** The text of a file, for a path that is already normal. */
  text(path: string): string | undefined {
    return this.#current(path)?.text;
  }

  /** The text that a file had before any change. */
  originalText(path: string): string | undefined {
    return this.#original(path)?.text;
  }

  /** The text of each file that has been written so far; undefined for one that was deleted. */
  pendingTexts(): Map<string, string | undefined> {
    return new Map([...this.#pending].map(([path, file]) => [path, file?.text]));
  }

  /** Gives a function that puts a file back as it is now, with its encoding and mode. */
  checkpoint(): (path: string) => void {
    const pending = new Map(this.#pending);
    return (path) => {
      const original = this.#original(path);
      const mode = this.#originalMode(path);
      this.#set(path, pending.has(path) ? pending.get(path) : original && { ...original, mode });
    };
  }

  /** The project's own files, with pending changes. */
  files(options?: { quick: boolean }): string[] {
    if (this.#pending.size === 0) return this.source.list(options);
    const paths = new Set([...this.source.list(options), ...[...this.#pending.keys()].filter(isOwnFile)]);
    return [...paths].filter((path) => !this.#isDeleted(path)).sort();
  }

  read(path: string): Buffer | null;
  read(path: string, encoding: BufferEncoding): string | null;
  read(path: string, encoding?: BufferEncoding): Buffer | string | null {
    const file = this.#current(this.#follow(path));
    if (!file) return null;
    if (encoding === 'utf8' || encoding === 'utf-8') return file.text;
    return encoding ? encode(file, path).toString(encoding) : encode(file, path);
  }

  write(path: string, content: Buffer | string, options?: { mode?: number | string }): void {
    const target = this.#follow(path);
    this.#refuseFolderClash(target);
    const encoding = this.#current(target)?.encoding ?? 'utf8';
    const file =
      typeof content !== 'string'
        ? decode(Buffer.from(content))
        : { text: /^utf(8-bom|16)/.test(encoding) ? content.replace(/^\ufeff/, '') : content, encoding };
    this.#set(target, { ...file, mode: toMode(options?.mode ?? this.#mode(target)) });
  }

  exists(path: string): boolean {
    const target = this.#follow(path);
    if (this.isFile(target) || this.children(target).length > 0) return true;
    return this.source.stat(target)?.isFile === false && this.source.children(target).length === 0;
  }

  isFile(path: string): boolean {
    const target = this.#follow(path);
    return this.#pending.has(target) ? !this.#isDeleted(target) : this.source.stat(target)?.isFile === true;
  }

  children(path: string): string[] {
    const directory = this.#follow(path);
    const kept = (name: string): boolean => {
      const child = posix.join(directory, name);
      const touched = [...this.#pending.keys()].some((file) => file === child || file.startsWith(`${child}/`));
      return name !== '.git' && (!touched || this.exists(child));
    };
    const names = new Set([...this.source.children(directory), ...childrenAmong(this.#pending.keys(), directory)]);
    return [...names].filter(kept).sort();
  }

  delete(path: string): void {
    for (const file of this.#filesUnder(path)) this.#set(file, undefined);
  }

  rename(from: string, to: string): void {
    const [source, target] = [this.#follow(from), this.#follow(to)];
    if (source === target) return;
    if (!this.exists(source)) throw new ExpectedError(`Cannot rename ${from}: it does not exist.`, 'Check the path.');
    for (const file of this.#filesUnder(from)) {
      const [content, mode] = [this.read(file)!, this.#mode(file)];
      this.#set(file, undefined);
      this.write(target + file.slice(source.length), content, { mode });
    }
  }

  changePermissions(path: string, mode: number | string): void {
    const content = this.read(path);
    if (!content) throw new ExpectedError(`Cannot change the mode of ${path}: it is not a file.`, 'Check the path.');
    this.write(path, content, { mode });
  }

  listChanges(): TreeChange[] {
    return this.changes().map((change) => ({
      path: change.path,
      type: kindOf(change).toUpperCase() as TreeChange['type'],
      content: change.after?.content ?? null,
      ...(change.after && change.after.mode !== (change.before?.mode ?? NEW_FILE_MODE)
        ? { options: { mode: change.after.mode } }
        : {}),
    }));
  }

  /** Every file that differs from the source, sorted by path. Writing the original bytes back cancels a change. */
  changes(): FileChange[] {
    return [...this.#pending.keys()].sort().flatMap((path) => {
      const [original, pending] = [this.#original(path), this.#pending.get(path)];
      const mode = this.#originalMode(path);
      const before = original && { content: encode(original, path), mode };
      const after = pending && { content: encode(pending, path), mode: pending.mode };
      return isSame(before, after) ? [] : [{ path, before, after }];
    });
  }

  /** A path relative to the root, with `/`. One that leaves the root or enters `.git` is refused. */
  normalize(path: string): string {
    const inRoot = isAbsolute(path) ? toRelative(this.root, path) : path.replaceAll('\\', '/');
    const normal = posix.normalize(inRoot).replace(/^\.\/?$|\/$/, '');
    if (/^\.\.(\/|$)|^([a-z]:)?\//i.test(normal)) {
      throw new ExpectedError(`${path} is outside the project.`, `Use a path inside ${this.root}.`);
    }
    if (/(^|\/)\.git(\/|$)/i.test(normal)) {
      throw new ExpectedError(`${path} is inside .git.`, "Use a path among the project's files.");
    }
    return normal;
  }

  #follow(path: string): string {
    const normal = this.normalize(path);
    if (this.#pending.has(normal)) return normal;
    const real = this.source.realPath(normal);
    if (!/^\.\.(\/|$)/.test(real)) return this.normalize(real);
    throw new ExpectedError(`${path} is a link that leads outside the project.`, `Use a path inside ${this.root}.`);
  }

  #filesUnder(path: string): string[] {
    const target = this.#follow(path);
    const { dir, base } = posix.parse(this.normalize(path));
    if (base && posix.join(this.#follow(dir), base) !== target) {
      throw new ExpectedError(`${path} is a link, and links are left as they are.`, 'Remove or move it by hand.');
    }
    if (this.isFile(target)) return [target];
    return this.children(target).flatMap((name) => this.#filesUnder(posix.join(target, name)));
  }

  #refuseFolderClash(path: string): void {
    if (this.#current(path)) return;
    const parts = path.split('/');
    const file = parts.map((_, index) => parts.slice(0, index).join('/')).find((part) => part && this.isFile(part));
    if (file === undefined && !this.exists(path)) return;
    throw new ExpectedError(
      `Cannot write ${path}: ${file ? `${file} is a file` : 'it is a folder'}.`,
      'Check the path.',
    );
  }

  #original(path: string): Decoded | undefined {
    return remember(this.#originals, path, () => {
      if (this.source.readDecoded) return this.source.readDecoded(path);
      const bytes = this.source.read(path);
      return bytes && decode(bytes);
    });
  }

  #current(path: string): Decoded | undefined {
    return this.#pending.has(path) ? this.#pending.get(path) : this.#original(path);
  }

  #isDeleted(path: string): boolean {
    return this.#pending.has(path) && !this.#pending.get(path);
  }

  #originalMode(path: string): number {
    return remember(this.#modes, path, () => this.source.stat(path)?.mode ?? NEW_FILE_MODE);
  }

  #mode(path: string): number {
    return this.#pending.get(path)?.mode ?? this.#originalMode(path);
  }

  #set(path: string, file: (Decoded & { mode: number }) | undefined): void {
    this.#original(path);
    this.#pending.set(path, file);
    for (const listener of this.listeners) listener(path);
  }
}

function toMode(mode: number | string): number {
  return typeof mode === 'string' ? parseInt(mode, 8) : mode;
}

function isSame(before: FileState | undefined, after: FileState | undefined): boolean {
  return before && after ? before.mode === after.mode && before.content.equals(after.content) : before === after;
}
