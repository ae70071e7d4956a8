import type { ts } from 'ts-morph';
import type { PendingFile } from '../edit/pending-file.js';
import type { Finder, Search } from '../usages/finder.js';

/** What a declarative change works with. */
export interface ChangeContext {
  finder: Finder;
  /** The queued edits of a node's file. */
  editsOf(node: ts.Node): PendingFile;
  /** The names that the same list of changes renames, and so frees. */
  renamedKeys: Set<string>;
  /** The module that the change is about, and how strictly to report. */
  search: Search;
}
