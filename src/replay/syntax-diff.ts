import { ts } from 'ts-morph';
import type { Script } from '../syntax/script.js';
import { type Hunk, compare, compareTexts } from '../tree/compare.js';
import { tokensOf } from './tokens.js';

/**
 * The differences between two versions of a file, found node against node for as far down as both have the same shape.
 * A line diff takes `f(a, b); f(b, a)` turned into `f(b, a); f(a, b)` for one line that moved; this sees two calls.
 */
export function compareScripts(before: Script, after: Script): Hunk[] {
  const hunks: Hunk[] = [];

  function byText({ start, end, newStart, newEnd }: Hunk): void {
    const [old, next] = [before.text.slice(start, end), after.text.slice(newStart, newEnd)];
    if (old === next) return;
    for (const hunk of compareTexts(old, next)) {
      hunks.push({
        start: start + hunk.start,
        end: start + hunk.end,
        newStart: newStart + hunk.newStart,
        newEnd: newStart + hunk.newEnd,
      });
    }
  }

  function descend(old: ts.Node, next: ts.Node, whole: Hunk): void {
    if (before.text.slice(whole.start, whole.end) === after.text.slice(whole.newStart, whole.newEnd)) return;
    let [start, newStart] = [whole.start, whole.newStart];
    for (const [a, b] of pairChildren(old, next)) {
      const inner = { start: a.getStart(), end: a.end, newStart: b.getStart(), newEnd: b.end };
      byText({ start, end: inner.start, newStart, newEnd: inner.newStart });
      descend(a, b, inner);
      [start, newStart] = [a.end, b.end];
    }
    // A closing bracket stays one, so that no difference slides out of the node that it belongs to.
    const last = before.text.charAt(whole.end - 1);
    const kept = Number(
      whole.end > start && whole.newEnd > newStart && /[)\]}>]/.test(last) && last === after.text[whole.newEnd - 1],
    );
    byText({ start, end: whole.end - kept, newStart, newEnd: whole.newEnd - kept });
  }

  descend(before.file, after.file, { start: 0, end: before.text.length, newStart: 0, newEnd: after.text.length });
  return hunks;
}

type Pair = [ts.Node, ts.Node];

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  ts.forEachChild(node, (child) => void (child.kind !== ts.SyntaxKind.EndOfFileToken && children.push(child)));
  return children;
}

function pairChildren(old: ts.Node, next: ts.Node): Pair[] {
  const [left, right] = [childrenOf(old), childrenOf(next)];
  if (!('statements' in old)) return inOrder(left, right) ?? [];
  const [head, newHead] = [left, right].map((nodes) => nodes.findLastIndex(ts.isImportDeclaration) + 1);
  return [
    ...pairStatements(left.slice(0, head), right.slice(0, newHead)),
    ...pairStatements(left.slice(head), right.slice(newHead)),
  ];
}

function inOrder(left: ts.Node[], right: ts.Node[]): Pair[] | undefined {
  const isAlike = left.length === right.length && left.every((node, index) => node.kind === right[index]!.kind);
  return isAlike ? left.map((node, index) => [node, right[index]!]) : undefined;
}

function pairStatements(left: ts.Node[], right: ts.Node[]): Pair[] {
  const hunks = compare(
    left.map((node) => node.getText()),
    right.map((node) => node.getText()),
  );
  const paired = inOrder(left, right);
  const differing = paired?.filter(([a, b]) => a.getText() !== b.getText()) ?? [];
  const cost = hunks.reduce((sum, { start, end, newStart, newEnd }) => sum + end - start + newEnd - newStart, 0);
  const bag = (node: ts.Node): string => tokensOf(node.getText()).words.sort().join();
  if (paired && (differing.length <= cost || differing.every(([a, b]) => bag(a) === bag(b)))) return paired;
  return hunks.flatMap(
    ({ start, end, newStart, newEnd }) => inOrder(left.slice(start, end), right.slice(newStart, newEnd)) ?? [],
  );
}
