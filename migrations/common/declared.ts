import { posix } from 'node:path';
import type { MigrationContext } from 'depmigrate';
import type { Node } from 'ts-morph';
import { openJson } from './open-json.js';

/** The path of a node's file from the root. */
export function pathOf({ tree }: MigrationContext, node: Node): string {
  return posix.relative(tree.root.replaceAll('\\', '/'), node.getSourceFile().getFilePath());
}

/** The files of this name in the folders above a path, nearest first. */
export function filesAbove({ tree }: MigrationContext, path: string, name: string): string[] {
  const folders = path.split('/').slice(0, -1);
  return [...folders.map((_, index) => folders.slice(0, folders.length - index).join('/')), '.']
    .map((folder) => posix.join(folder, name))
    .filter((other) => tree.isFile(other));
}

/** The dependencies of each manifest above a path, nearest first. */
export function dependenciesAbove(context: MigrationContext, path: string): Record<string, string>[] {
  return filesAbove(context, path, 'package.json').map((manifest) => {
    const file = openJson(context.tree, manifest);
    const fields = ['peerDependencies', 'devDependencies', 'dependencies'].map((field) => file?.get([field]));
    return Object.assign({}, ...fields) as Record<string, string>;
  });
}

export function isTestFile(context: MigrationContext, node: Node): boolean {
  return /(^|\/)(__tests__|tests?|specs?)\/|\.(test|spec)\.\w+$/.test(pathOf(context, node));
}
