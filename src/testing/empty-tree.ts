import { memorySource } from '../tree/file-source.js';
import { PendingTree } from '../tree/pending-tree.js';
import type { Tree } from '../tree/tree.js';

/** A tree in memory that holds a `package.json` and nothing else. */
export function createTreeWithEmptyWorkspace(): Tree {
  return new PendingTree(memorySource({ 'package.json': '{\n  "private": true\n}\n' }));
}
