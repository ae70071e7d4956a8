import type { TextEdit } from './edit.js';
import { formatInTree, readFromDisk, readFromTree, targetPath, writeToTree } from './files.js';
import type { FileTree, TreeOptions } from './options.js';

/** Gives the new text. */
export type InSource<Given> = (source: string, options: Given) => string;
/** Gives the new text of a file, and writes nothing. */
export type InFile<Given> = (path: string, options: Given) => string;
/** Edits a file of a tree at once. Only formatting waits for the promise, which gives the new text. */
export type InTree<Given> = (tree: FileTree, options: Given & TreeOptions) => Promise<string>;

/** The three forms of an edit. */
export function formsOf<Given>(edit: TextEdit<Given>): [InSource<Given>, InFile<Given>, InTree<Given>] {
  return [
    (source, options) => edit(source, options),
    (path, options) => edit(readFromDisk(path), options, path),
    async (tree, options) => {
      const path = targetPath(tree, options);
      const before = readFromTree(tree, path);
      const after = edit(before, options, path);
      if (after === before) return after;
      writeToTree(tree, path, after);
      return options.format ? formatInTree(tree, path) : after;
    },
  ];
}
