import { checkText } from './check-options.js';
import { checkTree, formatInTree, pathInTree, writeToTree } from './files.js';
import type { FileTree } from './options.js';

export interface SaveOptions {
  tree: FileTree;
  filePath: string;
  fileContent: string;
  /** Defaults to true. */
  format?: boolean;
}

/** Writes a file to a tree at once, and then passes it through the project's Prettier. Gives its final text. */
export async function saveAndFormatTree({ tree, filePath, fileContent, format = true }: SaveOptions): Promise<string> {
  checkTree(tree);
  checkText('filePath', filePath);
  checkText('fileContent', fileContent);
  const path = pathInTree(tree, filePath);
  writeToTree(tree, path, fileContent);
  return format ? formatInTree(tree, path) : fileContent;
}
