import { ts } from 'ts-morph';
import type { List } from '../edit/list.js';
import { listOf } from '../edit/node-list.js';
import { skipTrivia, startsLine } from '../edit/text.js';
import { type Range, rangeOf } from '../syntax/script.js';
import type { ListKind } from './snippet.js';

/** A list in a file that an edit works on. `elements` and `list.items` run in step. */
export interface Collection {
  kind: ListKind;
  /** The array, object, block, class, method or parameter that has the list. */
  owner: ts.Node;
  elements: ts.Node[];
  list: List;
}

export function collectionOf(kind: ListKind, owner: ts.Node, nodes: ts.NodeArray<ts.Node>): Collection {
  const file = owner.getSourceFile();
  const commas = !kind.endsWith('statements') && kind !== 'class members';
  const [elements, items]: [ts.Node[], Range[]] = [[], []];
  let guard: number | undefined;
  for (const node of nodes) {
    const range = { start: guard ?? node.getStart(), end: node.end };
    // In code without semicolons, one that starts a line guards that line, though it ends the statement before.
    const isGuard =
      !commas && startsLine(file.text, node.end - 1) && /^;[^\s}]/.test(file.text.slice(node.end - 1, node.end + 1));
    guard = isGuard && node !== nodes.at(-1) ? node.end - 1 : undefined;
    if (ts.isSemicolonClassElement(node) || ts.isEmptyStatement(node)) {
      if (guard === undefined && items.at(-1)?.end === range.start) items.at(-1)!.end = node.end;
      continue;
    }
    elements.push(node);
    items.push(guard === undefined ? range : { ...range, end: node.getLastToken()!.pos });
  }
  return { kind, owner, elements, list: { ...listOf(nodes, file, commas), items } };
}

/** Decorators have no brackets: their list ends where the rest of the declaration starts. */
export function decoratorsOf(owner: ts.Node): Collection {
  const { modifiers } = owner as ts.HasDecorators;
  const elements = modifiers?.filter(ts.isDecorator) ?? [];
  const last = elements.at(-1);
  const rest = last && skipTrivia(owner.getSourceFile().text, last.end);
  const list = { start: owner.getStart(), end: rest ?? owner.getStart(), items: elements.map(rangeOf), commas: false };
  return { kind: 'decorators', owner, elements, list };
}

/** Whether an element could end in a semicolon, and so may run on into the next without one. */
export function takesSemicolon(node: ts.Node): boolean {
  if (ts.isIfStatement(node)) return takesSemicolon(node.elseStatement ?? node.thenStatement);
  if (ts.isDoStatement(node)) return true;
  if ('statement' in node) return takesSemicolon(node.statement as ts.Node);
  if (ts.isFunctionLike(node)) return !(node as ts.FunctionLikeDeclaration).body;
  const isBraced = 'members' in node || 'statements' in node || 'body' in node;
  return !isBraced && !ts.isTryStatement(node) && !ts.isSwitchStatement(node);
}
