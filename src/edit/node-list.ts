import { ts } from 'ts-morph';
import { rangeOf } from '../syntax/script.js';
import type { List } from './list.js';
import { skipTrivia } from './text.js';

/** The list that a compiler's node array spans. */
export function listOf(nodes: ts.NodeArray<ts.Node>, file: ts.SourceFile, commas = true): List {
  return { start: nodes.pos, end: skipTrivia(file.text, nodes.end), items: nodes.map(rangeOf), commas };
}

/** The main list of a node: its properties, elements, arguments, parameters, attributes, statements or members. */
export function itemsOf(owner: ts.Node): ts.NodeArray<ts.Node> | undefined {
  if (ts.isJsxOpeningLikeElement(owner)) return owner.attributes.properties;
  const lists = owner as unknown as Record<string, ts.NodeArray<ts.Node> | undefined>;
  const keys = ['properties', 'elements', 'arguments', 'parameters', 'statements', 'members', 'declarations'];
  return keys.map((key) => lists[key]).find(Boolean);
}

/** The node array that holds a node. */
export function siblingsOf(node: ts.Node): ts.NodeArray<ts.Node> | undefined {
  return ts.forEachChild(
    node.parent,
    () => undefined,
    (nodes) => (nodes.pos <= node.pos && node.end <= nodes.end && nodes.includes(node) ? nodes : undefined),
  );
}

/** Whether commas separate the items of this list. */
export function takesCommas(owner: ts.Node, nodes: ts.NodeArray<ts.Node>): boolean {
  const { statements, members, modifiers, children } = owner as unknown as Record<string, unknown>;
  if (nodes === members) return ts.isEnumDeclaration(owner);
  const isAttributes =
    ts.isJsxAttributes(owner) || (ts.isJsxOpeningLikeElement(owner) && nodes !== owner.typeArguments);
  return !isAttributes && nodes !== statements && nodes !== modifiers && nodes !== children;
}
