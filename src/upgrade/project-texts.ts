import { remember } from '../collections.js';
import { PendingTree } from '../tree/pending-tree.js';
import type { Repository } from '../workspace/repository.js';

const trees = new WeakMap<Repository, PendingTree>();

/** The project's files whose paths match, each read once however many steps ask. */
export function projectTexts(repository: Repository, paths: RegExp): { path: string; text: string }[] {
  const tree = remember(trees, repository, () => new PendingTree(repository.source));
  return tree
    .files({ quick: true })
    .filter((path) => paths.test(path))
    .map((path) => ({ path, text: tree.text(path) ?? '' }));
}
