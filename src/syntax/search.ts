import { ts } from 'ts-morph';
import { findWord } from './find-word.js';

/** The innermost node around an offset, JSDoc included. It descends straight there, without visiting the rest. */
export function nodeAt(file: ts.SourceFile, offset: number): ts.Node {
  const holds = (node: ts.Node): ts.Node | undefined => (node.pos <= offset && offset < node.end ? node : undefined);
  const among = (nodes: readonly ts.Node[]): ts.Node | undefined => {
    let [low, high] = [0, nodes.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (nodes[middle]!.end <= offset) low = middle + 1;
      else high = middle;
    }
    return nodes[low] && holds(nodes[low]!);
  };
  let node: ts.Node = file;
  for (;;) {
    const child: ts.Node | undefined =
      (node as { jsDoc?: ts.Node[] }).jsDoc?.find(holds) ?? ts.forEachChild(node, holds, among);
    if (!child) return node;
    node = child;
  }
}

/** Every identifier with this spelling. */
export function identifiersNamed(file: ts.SourceFile, name: string): ts.Identifier[] {
  return findWord(file.text, name).flatMap((offset) => {
    const node = nodeAt(file, offset);
    return ts.isIdentifier(node) && node.text === name && node.end === offset + name.length ? [node] : [];
  });
}

/** The nodes at and below `root` that pass a test, not looking inside those for which `skip` holds. */
export function descendants<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
  skip?: (node: ts.Node) => boolean,
): Found[] {
  const found: Found[] = [];
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (test(node)) found.push(node);
    if (node === root || !skip?.(node)) ts.forEachChild(node, (child) => void stack.push(child));
  }
  return found.sort((a, b) => a.pos - b.pos);
}
