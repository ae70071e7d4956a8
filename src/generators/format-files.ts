import { formatChanged } from '../edit/format.js';
import type { Tree } from '../tree/tree.js';

/** Passes the files changed so far through the project's Prettier, if it has one. */
export function formatFiles(tree: Tree): Promise<void> {
  return formatChanged(tree, { isRequired: false });
}
