import type { ts } from 'ts-morph';
import type { PendingFile } from '../edit/pending-file.js';
import type { PendingTree } from '../tree/pending-tree.js';
import type { Finder } from '../usages/finder.js';
import type { Search } from '../usages/search.js';
import type { Repository } from '../workspace/repository.js';

/** What the run of an entry gives to its changes. */
export interface ChangeHost {
  finder: Finder;
  /** The queued edits of a node's file. */
  editsOf(node: ts.Node): PendingFile;
  tree: PendingTree;
  repository: Repository;
  /** The workspaces that declare the package and are being migrated. */
  workspaces: string[];
  /** Their files, of any kind. */
  files(): string[];
  /** Runs once the entry's edits are in the tree. */
  afterEdits(work: () => void): void;
  /** Says that new code at a node imports a module, which is a finding unless a manifest declares it in the end. */
  needsModule(node: ts.Node, module: string): void;
  /** The code that a change has rewritten or reported. A later change of the entry leaves it alone. */
  claimed: Set<ts.Node>;
  /** The usages that such a change has dealt with, whether or not their own code changes. */
  handled: Set<ts.Node>;
}

/** What a declarative change works with. */
export interface ChangeContext extends ChangeHost {
  /** The names that the same list of changes renames, and so frees. */
  renamedKeys: Set<string>;
  /** The module that the change is about, and how strictly to report. */
  search: Search;
  /** What the changes of one list gather, and write when the last has run. */
  gathered: Map<object, { write(): void }>;
}
