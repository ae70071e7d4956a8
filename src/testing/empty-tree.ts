import { memorySource } from '../tree/file-source.js';
import { PendingTree } from '../tree/pending-tree.js';
import type { Tree } from '../tree/tree.js';

/** A tree in memory that holds a `package.json` and nothing else. `apps-libs` adds the folders `apps` and `libs`. */
export function createTreeWithEmptyWorkspace({ layout }: { layout?: 'apps-libs' } = {}): Tree {
  const folders: Record<string, string> = layout ? { 'apps/.gitkeep': '', 'libs/.gitkeep': '' } : {};
  return new PendingTree(memorySource({ 'package.json': '{\n  "private": true\n}\n', ...folders }));
}
