import { remember } from '../collections.js';
import { ExpectedError } from '../errors.js';
import { casesFolderOf } from '../registry/cases-folder.js';
import { locateEntryFile } from '../registry/entry-files.js';
import type { Entry } from '../registry/entry.js';
import { shippedEntries } from '../registry/find-registries.js';
import type { SyntaxProblem } from '../syntax/parse.js';
import { toRelative } from '../tree/disk.js';
import type { PendingTree } from '../tree/pending-tree.js';
import { isManualMock, mentionsModule } from '../usages/text-filter.js';
import { providersOf } from '../workspace/providers.js';
import type { Repository } from '../workspace/repository.js';
import { isExecutableScript, isSourcePath } from '../workspace/sources.js';

export const MAX_SOURCE_LENGTH = 5 * 1024 * 1024;
export const TOO_LARGE: SyntaxProblem = { offset: 0, message: 'It is larger than 5 MB.' };

/** The project's source files as text. Nothing here loads the compiler. */
export class SourceFiles {
  #paths: string[] | undefined;
  readonly #mentioning = new Map<string, string[]>();

  /**
   * `canEdit` is the user's `include` and `exclude`. A file outside them is still read, so that a trace can pass through
   * it. The entries' own modules and cases are not sources: they hold the old API on purpose.
   */
  constructor(
    readonly tree: PendingTree,
    readonly repository: Repository,
    readonly canEdit: (path: string) => boolean,
    readonly entries: Entry[],
  ) {
    tree.listeners.add((path) => {
      this.#mentioning.clear();
      if (tree.originalText(path) === undefined || tree.text(path) === undefined) this.#paths = undefined;
    });
  }

  paths(): string[] {
    if (this.#paths) return this.#paths;
    const { tree, repository, entries } = this;
    const migrationPaths = [...entries, ...shippedEntries(repository)]
      .filter(({ registry }) => registry.origin !== 'built-in')
      .flatMap((entry) => [
        toRelative(tree.root, locateEntryFile(entry) ?? entry.registry.file),
        `${toRelative(tree.root, casesFolderOf(entry))}/`,
      ]);
    const isMigration = (path: string): boolean =>
      migrationPaths.some((own) => (own.endsWith('/') ? path.startsWith(own) : path === own));
    // Each is about to be read anyway, which shows the deleted ones.
    return (this.#paths = tree
      .files({ quick: true })
      .filter((path) => (isSourcePath(path) || this.#isExecutable(path)) && !isMigration(path))
      .filter((path) => this.#isNameable(path) && this.text(path) !== undefined));
  }

  /** The sources that may name a module or anything below it, or stand in for it. */
  mentioning(specifier: string): string[] {
    return remember(this.#mentioning, specifier, () =>
      this.paths().filter((path) => mentionsModule(this.text(path) ?? '', specifier) || isManualMock(path, specifier)),
    );
  }

  /** The tree and the compiler both take a backslash for a folder's end. */
  #isNameable(path: string): boolean {
    if (!path.includes('\\')) return true;
    if (this.canEdit(path))
      this.repository.warnings.push(`${path} is left out, since its name holds a backslash. Rename or exclude it.`);
    return false;
  }

  #isExecutable(path: string): boolean {
    const isCandidate = !/\.[^/]*$/.test(path) && (this.tree.source.stat(path)?.size ?? 0) <= MAX_SOURCE_LENGTH;
    return isCandidate && isExecutableScript(path, this.text(path));
  }

  text(path: string): string | undefined {
    try {
      return this.tree.text(path);
    } catch (error) {
      if (error instanceof ExpectedError && !this.canEdit(path)) return undefined;
      throw error;
    }
  }

  /** Tests whether a file gets a package from one of these workspaces. `names` are those that it may be declared under. */
  servedBy(workspaces: string[], names: string[]): (path: string) => boolean {
    const [providers, wanted] = [providersOf(this.repository, names), new Set(workspaces)];
    return (path) => wanted.has(providers.get(this.repository.workspaceOf(path).path)!);
  }
}
