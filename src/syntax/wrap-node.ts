import type { Node, ts } from 'ts-morph';

/**
 * The ts-morph node of a compiler node in the same file as `near`. The public ways to it wrap every node on the way,
 * which triples a run, so this uses an internal method; that is why ts-morph's version is pinned.
 */
export function wrapNear(near: Node, node: ts.Node): Node {
  return (near as unknown as { _getNodeFromCompilerNode(node: ts.Node): Node })._getNodeFromCompilerNode(node);
}
