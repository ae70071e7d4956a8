import { posix } from 'node:path';
import { ts } from 'ts-morph';
import type { Script } from '../syntax/script.js';
import { descendants } from '../syntax/search.js';
import type { PendingTree } from '../tree/pending-tree.js';

/** Whether a `.js` file whose only imports are `import()` is CommonJS: its package is, and it has no top-level `await`. */
export function isUnmarkedCommonJs({ path, text, file }: Script, tree: PendingTree): boolean {
  if (!path.endsWith('.js') || ts.isExternalModule(file) || !/\bimport\s*\(/.test(text)) return false;
  if (descendants(file, isAwait, ts.isFunctionLike).length > 0) return false;
  for (let folder = posix.dirname(path); ; folder = posix.dirname(folder)) {
    const manifest = tree.text(posix.join(folder, 'package.json'));
    if (manifest !== undefined || folder === posix.dirname(folder))
      return !/"type"\s*:\s*"module"/.test(manifest ?? '');
  }
}

/** Outside a module, the parser reads `await (x)` as a call. */
function isAwait(node: ts.Node): node is ts.Node {
  return ts.isAwaitExpression(node) || ts.isAwaitKeyword(node) || (ts.isIdentifier(node) && node.text === 'await');
}
