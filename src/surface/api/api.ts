import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ts } from 'ts-morph';
import { remember } from '../../collections.js';
import { type Release, copyIn } from '../releases/release.js';
import { entryPointsOf, hasEntryPoint } from './entry-points.js';
import { Item } from './item.js';
import { Declarations } from './program.js';

/** The API of one release, as its declarations give it. */
export class Api {
  readonly #declarations: Declarations;
  readonly #modules = new Map<string, Item | undefined>();
  #entryPoints: string[] | undefined;
  #everything: Map<string, Item> | undefined;

  constructor(
    readonly release: Release,
    neighbours: string[],
  ) {
    this.#declarations = new Declarations(release, neighbours);
  }

  /** The packages that the declarations read so far import, and that were not found. */
  get missing(): string[] {
    return [...this.#declarations.missing];
  }

  /** The subpaths that it offers: `''` for the main one, or as in `/server`. */
  get entryPoints(): string[] {
    return (this.#entryPoints ??= entryPointsOf(this.release));
  }

  has(subpath: string): boolean {
    return hasEntryPoint(this.release, subpath) || (!this.release.manifest['exports'] && !!this.module(subpath));
  }

  /** Reads these entry points together, which is much quicker than one by one. */
  load(subpaths: string[]): void {
    const wanted = subpaths.filter((subpath) => !this.#modules.has(subpath));
    const loaded = wanted.length > 0 ? this.#read(wanted) : undefined;
    for (const subpath of wanted) this.#modules.set(subpath, loaded!.get(subpath));
  }

  /** Undefined for an entry point with no declarations. */
  module(subpath: string): Item | undefined {
    this.load([subpath]);
    return this.#modules.get(subpath);
  }

  /** Every entry point that has declarations, read together, so that one declaration is one symbol in all. */
  get everything(): Map<string, Item> {
    if (this.#everything) return this.#everything;
    const typed = this.entryPoints.filter((subpath) => this.#modules.get(subpath));
    const isRead =
      this.entryPoints.every((subpath) => this.#modules.has(subpath)) &&
      new Set(typed.map((subpath) => this.#modules.get(subpath)!.checker)).size === 1;
    this.#everything = isRead
      ? new Map(typed.map((subpath) => [subpath, this.#modules.get(subpath)!]))
      : this.#read(this.entryPoints);
    for (const [subpath, module] of this.#everything) remember(this.#modules, subpath, () => module);
    return this.#everything;
  }

  /** Counts these subpaths among `everything`, as for a file deep in the package that a project imports. */
  include(subpaths: string[]): void {
    for (const subpath of subpaths.filter((one) => !this.everything.has(one))) {
      const module = this.module(subpath);
      if (module) this.everything.set(subpath, module);
    }
  }

  #read(subpaths: string[]): Map<string, Item> {
    const { checker, modules } = this.#declarations.load(subpaths);
    return new Map([...modules].map(([subpath, symbol]) => [subpath, new Item(checker, symbol)]));
  }
}

/** Whether a module is declared with `export =`. */
export function isAssigned(module: Item): boolean {
  return module.symbol?.exports?.has(ts.InternalSymbolName.ExportEquals) === true;
}

/** Whether a module is an ES module to Node, so that importing its default needs a default export. */
export function isEsModule(module: Item): boolean {
  const file = module.symbol?.declarations?.[0]?.getSourceFile().fileName;
  if (!file || isAssigned(module) || /\.[cm]ts$/.test(file)) return !isAssigned(module) && /\.mts$/.test(file ?? '');
  let folder = dirname(file);
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return copyIn(folder)?.manifest['type'] === 'module';
}
