import { dirname, join } from 'node:path';
import type { ts } from 'ts-morph';
import { toRelative } from '../tree/disk.js';
import type { PendingTree } from '../tree/pending-tree.js';
import { matcher } from '../workspace/globs.js';
import type { Compiler } from './compiler.js';

export type Side = 'before' | 'after';

type System = Required<
  Pick<ts.ParseConfigFileHost, 'fileExists' | 'readFile' | 'getCurrentDirectory'> &
    Pick<ts.CompilerHost, 'directoryExists' | 'getDirectories' | 'readDirectory' | 'realpath'>
> & { useCaseSensitiveFileNames: boolean };

/** The disk as the compiler sees it, with the tree's changes over it on the side `after`. */
export function virtualSystem({ sys }: Compiler, tree: PendingTree, side: Side): System {
  const texts = new Map(
    [...tree.pendingTexts()].map(([path, text]) => [path, side === 'after' ? text : tree.originalText(path)]),
  );
  const pathOf = (name: string): string => toRelative(tree.root, name);
  const nameOf = (path: string): string => join(tree.root, path).replaceAll('\\', '/');
  const created = [...texts.keys()].filter((path) => texts.get(path) !== undefined && !sys.fileExists(nameOf(path)));
  const fileExists = (name: string): boolean =>
    texts.has(pathOf(name)) ? texts.get(pathOf(name)) !== undefined : sys.fileExists(name);
  return {
    fileExists,
    useCaseSensitiveFileNames: sys.useCaseSensitiveFileNames,
    getCurrentDirectory: () => tree.root,
    getDirectories: (name) => sys.getDirectories(name),
    realpath: (name) => sys.realpath?.(name) ?? name,
    readFile: (name) => (texts.has(pathOf(name)) ? texts.get(pathOf(name)) : sys.readFile(name)),
    directoryExists: (name) =>
      sys.directoryExists(name) || created.some((path) => `${dirname(path)}/`.startsWith(`${pathOf(name)}/`)),
    readDirectory(folder, extensions, excludes = [], includes, depth) {
      const test = (globs: readonly string[]): ((path: string) => boolean) =>
        matcher(globs.map((glob) => pathOf(glob.startsWith(tree.root) ? glob : join(folder, glob)) || '**'));
      const added = created
        .filter((path) => extensions.some((ending) => path.endsWith(ending)))
        .filter((path) => test(includes)(path) && !test(excludes)(path));
      return [
        ...sys.readDirectory(folder, extensions, excludes, includes, depth).filter(fileExists),
        ...added.map(nameOf),
      ];
    },
  };
}
