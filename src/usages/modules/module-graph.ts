import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { remember } from '../../collections.js';
import type { PendingTree } from '../../tree/pending-tree.js';
import { declarationFor, dependenciesOf } from '../../workspace/dependencies.js';
import { type Repository, manifestPath } from '../../workspace/repository.js';
import { isSourcePath } from '../../workspace/sources.js';
import { findInstalled } from '../../workspace/target.js';
import { type Resolver, createResolver, packageOf } from './resolver.js';

export interface Importer {
  path: string;
  specifier: string;
  /** The specifier uses an alias that no config explains, and only its ending suggests this file. */
  isGuess: boolean;
}

const SPECIFIER = /(?:\bfrom|\bimport|\()\s*(?:\/\*.*?\*\/\s*)*['"`]([\w@.#~$][^'"`\s]*)['"`]/g;

/** Which of the project's files import which. It is found from their text, and only when a trace first needs it. */
export class ModuleGraph {
  /** Keys what is remembered about the whole project. It is replaced whenever that may no longer hold, as when a file changes. */
  epoch: object = {};
  #resolver: Resolver | undefined;
  #importers: Map<string, Importer[]> | undefined;
  readonly #specifiers = new Map<string, string[]>();
  readonly #typedFolders = new Map<string, string | undefined>();
  readonly #commonJs = new Map<string, boolean>();

  constructor(
    private readonly tree: PendingTree,
    private readonly repository: Repository,
    private readonly sources: { paths(): string[]; text(path: string): string | undefined },
  ) {
    tree.listeners.add((path) => {
      const keepsLayout = isSourcePath(path) && tree.originalText(path) !== undefined && tree.text(path) !== undefined;
      if (!keepsLayout) this.#resolver = undefined;
      this.epoch = {};
      this.#specifiers.delete(path);
      this.#importers = undefined;
    });
  }

  resolve(from: string, specifier: string): string | undefined {
    return (this.#resolver ??= createResolver(this.tree, this.repository))(from, specifier);
  }

  importersOf(path: string): Importer[] {
    this.#importers ??= this.#index();
    const stem = path.replace(/(\/index)?\.\w+$/, '');
    const guesses = this.#importers.get(`?${posix.basename(stem)}`) ?? [];
    const fits = ({ specifier }: Importer): boolean => `/${stem}`.endsWith(`/${tailOf(specifier)}`);
    return [...(this.#importers.get(path) ?? []), ...guesses.filter(fits)];
  }

  /** Whether the installed package is plain CommonJS, so that its default import is the module itself. */
  isCommonJs(from: string, name: string): boolean {
    const { path } = this.repository.workspaceOf(from);
    return remember(this.#commonJs, `${path}\0${name}`, () => {
      const dependency = declarationFor(this.repository, path, name);
      const found = dependency && findInstalled(this.repository, dependency);
      if (!found || /"(module|import)"|\.mjs"/.test(this.tree.text(manifestPath(found.folder)) ?? '')) return false;
      const main = posix.join(
        found.folder,
        typeof found.manifest['main'] === 'string' ? found.manifest['main'] : 'index',
      );
      const text = this.tree.text(main) ?? this.tree.text(`${main}.js`);
      return text !== undefined && !/__esModule|^export /m.test(text);
    });
  }

  /** The absolute, real path of the installed package, if it ships types. */
  typedFolder(from: string, name: string): string | undefined {
    const { path } = this.repository.workspaceOf(from);
    return remember(this.#typedFolders, `${path}\0${name}`, () => {
      const dependency = declarationFor(this.repository, path, name);
      const folder = dependency && findInstalled(this.repository, dependency)?.folder;
      if (folder === undefined) return undefined;
      const { source } = this.tree;
      const hasTypes =
        /"typ(es|ings)"/.test(this.tree.text(manifestPath(folder)) ?? '') || source.stat(`${folder}/index.d.ts`);
      return hasTypes ? posix.join(source.root.replaceAll('\\', '/'), source.realPath(folder)) : undefined;
    });
  }

  #index(): Map<string, Importer[]> {
    const index = new Map<string, Importer[]>();
    const packages = new Set(dependenciesOf(this.repository).map(({ name }) => name));
    for (const path of this.sources.paths()) {
      const specifiers = remember(this.#specifiers, path, () => [
        ...new Set(Array.from((this.sources.text(path) ?? '').matchAll(SPECIFIER), (match) => match[1]!)),
      ]);
      for (const specifier of specifiers) {
        const target = this.resolve(path, specifier);
        const isAlias =
          /^[@#~$]|^\w.*\//.test(specifier) && !packages.has(packageOf(specifier)) && !isBuiltin(specifier);
        const key = target ?? (isAlias ? `?${posix.basename(tailOf(specifier))}` : undefined);
        if (key) remember(index, key, () => []).push({ path, specifier, isGuess: !target });
      }
    }
    return index;
  }
}

/** What an aliased specifier says of its file's path: `ui/button` for `@app/ui/button`, and `ui` for `@ui`. */
function tailOf(specifier: string): string {
  return specifier.replace(/^[^/]*\/|^\W/, '').replace(/(\/index)?(\.[cm]?[jt]sx?)?$/, '');
}
