import { join, posix } from 'node:path';
import type { FileSystemHost, RuntimeDirEntry } from 'ts-morph';
import { embeddingOf } from '../edit/embedded/embedding.js';
import { fitImports } from '../edit/fit-imports.js';
import { type OnClash, writeBack } from '../edit/write-back.js';
import { toRelative } from '../tree/disk.js';
import { type PendingTree, isOffLimits } from '../tree/pending-tree.js';
import { matcher } from '../workspace/globs.js';
import { isSourcePath } from '../workspace/sources.js';
import type { Shebangs } from './shebangs.js';

const EMBEDDED = /^(.*\.(?:vue|svelte|astro|mdx|html?))\.[jt]sx?$/;

/**
 * The tree as ts-morph's file system, so that `save()` reaches no disk. The code of `App.vue` appears in it as the file
 * `App.vue.ts`.
 */
export class TreeFileSystem implements FileSystemHost {
  /** True while a change to the tree is the project's own doing. */
  isSaving = false;
  /** The text that each file had when the project read it. */
  readonly #handed = new Map<string, string>();
  #folders: Map<string, Map<string, boolean>> | undefined;

  constructor(
    private readonly tree: PendingTree,
    private readonly options: { onClash: OnClash; shebangs?: Shebangs; onDropped?: (path: string) => void },
  ) {
    tree.listeners.add((path) => {
      if (tree.originalText(path) === undefined || tree.text(path) === undefined) this.#folders = undefined;
    });
  }

  /** The name under which the project knows a file of the tree. */
  nameOf(path: string): string {
    return join(this.tree.root, path + (embeddingOf(path, this.tree.text(path) ?? '')?.ending ?? '')).replaceAll(
      '\\',
      '/',
    );
  }

  /** The reverse of `nameOf`. */
  pathOf(name: string): string {
    const path = toRelative(this.tree.root, name);
    const host = EMBEDDED.exec(path)?.[1];
    return host && this.tree.text(path) === undefined && this.tree.text(host) !== undefined ? host : path;
  }

  readFileSync(name: string): string {
    const path = this.pathOf(name);
    const text = this.tree.text(path);
    if (text === undefined) throw Object.assign(new Error(`File not found: ${name}`), { code: 'ENOENT' });
    this.#handed.set(path, text);
    return embeddingOf(path, text)?.code ?? this.options.shebangs?.hide(text) ?? text;
  }

  writeFileSync(name: string, text: string): void {
    const path = this.pathOf(name);
    // A rename reaches into the types of installed packages, which the migration never meant to change.
    if (isOffLimits(path)) return this.options.onDropped?.(path);
    const before = this.#handed.get(path) ?? this.tree.text(path);
    const code = this.options.shebangs?.restore(text, before) ?? text;
    const fitted = before !== undefined && isSourcePath(path) ? fitImports(path, before, code) : code;
    this.isSaving = true;
    try {
      this.tree.write(path, before === undefined ? code : writeBack(path, before, fitted, this.options.onClash));
    } finally {
      this.isSaving = false;
    }
  }

  readDirSync(name: string): RuntimeDirEntry[] {
    const path = toRelative(this.tree.root, name);
    const { source } = this.tree;
    const installed = /^\.\.|(^|\/)node_modules(\/|$)/.test(path) && source.children(path);
    const children = installed
      ? installed.map((child) => [child, source.stat(`${path}/${child}`)?.isFile ?? true] as const)
      : [...(this.#index().get(path || '.') ?? [])];
    return children.map(([child, isFile]) => ({
      name: posix.join(name, child),
      isFile,
      isDirectory: !isFile,
      isSymlink: false,
    }));
  }

  /** A path that names a file is taken as it is, even with `[id]` in it. */
  globSync(patterns: readonly string[]): string[] {
    const toPath = (pattern: string): string =>
      /^(\/|\w:)/.test(pattern) ? toRelative(this.tree.root, pattern) : pattern;
    const isExact = (pattern: string): boolean =>
      !pattern.includes('*') && this.fileExistsSync(join(this.tree.root, toPath(pattern)));
    const excluded = patterns.filter((pattern) => pattern.startsWith('!'));
    const globs = patterns.filter((pattern) => !excluded.includes(pattern) && !isExact(pattern)).map(toPath);
    const found = [
      ...patterns.filter(isExact).map(toPath),
      ...(globs.length > 0 ? this.tree.files().filter(matcher(globs)) : []),
    ];
    const isExcluded = matcher(excluded.map((pattern) => toPath(pattern.slice(1))));
    return found.filter((path) => !isExcluded(path)).map((path) => join(this.tree.root, path));
  }

  fileExistsSync(name: string): boolean {
    const path = this.pathOf(name);
    return (
      this.tree.text(path) !== undefined && (!EMBEDDED.test(name) || name.endsWith(path) || name === this.nameOf(path))
    );
  }

  directoryExistsSync(name: string): boolean {
    const path = toRelative(this.tree.root, name);
    return this.#index().has(path || '.') || this.tree.source.stat(path)?.isFile === false;
  }

  deleteSync = (name: string): void => this.tree.delete(this.pathOf(name));
  moveSync = (from: string, to: string): void => this.tree.rename(from, to);
  realpathSync = (name: string): string =>
    join(this.tree.root, this.tree.source.realPath(toRelative(this.tree.root, name)));
  getCurrentDirectory = (): string => this.tree.root;
  isCaseSensitive = (): boolean => true;
  /** A folder of the tree exists by the files in it. */
  mkdirSync = (): void => undefined;

  copySync(from: string, to: string): void {
    if (this.tree.isFile(from)) return this.tree.write(to, this.tree.read(from)!);
    for (const child of this.tree.children(from)) this.copySync(posix.join(from, child), posix.join(to, child));
  }

  delete = async (name: string): Promise<void> => this.deleteSync(name);
  readFile = async (name: string): Promise<string> => this.readFileSync(name);
  writeFile = async (name: string, text: string): Promise<void> => this.writeFileSync(name, text);
  mkdir = async (): Promise<void> => this.mkdirSync();
  move = async (from: string, to: string): Promise<void> => this.moveSync(from, to);
  copy = async (from: string, to: string): Promise<void> => this.copySync(from, to);
  fileExists = async (name: string): Promise<boolean> => this.fileExistsSync(name);
  directoryExists = async (name: string): Promise<boolean> => this.directoryExistsSync(name);
  glob = async (patterns: readonly string[]): Promise<string[]> => this.globSync(patterns);

  /** Each folder's children, and whether each is a file. */
  #index(): Map<string, Map<string, boolean>> {
    if (this.#folders) return this.#folders;
    const folders = new Map<string, Map<string, boolean>>();
    const add = (path: string, isFile: boolean): void => {
      const parent = posix.dirname(path);
      if (!folders.has(parent) && parent !== '.') add(parent, false);
      folders.set(parent, (folders.get(parent) ?? new Map<string, boolean>()).set(posix.basename(path), isFile));
    };
    for (const path of this.tree.files()) add(path, true);
    return (this.#folders = folders);
  }
}
