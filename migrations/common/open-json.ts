import { type DataFile, type Tree, editJson } from 'depmigrate';

/** Opens a JSON file, unless it cannot be parsed: among fixtures and templates there are some that are not meant to be. */
export function openJson(tree: Tree, path: string): DataFile | undefined {
  const file = editJson(tree, path);
  try {
    return file.value === undefined ? undefined : file;
  } catch {
    return undefined;
  }
}
