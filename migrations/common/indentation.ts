import type { Node } from 'ts-morph';

/** The width of the indentation of the line that holds an offset of a node's file: by default, the node's start. */
export function indentationAt(node: Node, offset = node.getStart()): number {
  const text = node.getSourceFile().getFullText();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset))![0].length;
}
