import { ts } from 'ts-morph';
import { groupBy, remember } from '../collections.js';
import { lineEnd, lineStart } from '../edit/text.js';
import { type Range, rangeOf } from '../syntax/script.js';
import { nodeAt } from '../syntax/search.js';
import type { Hunk } from '../tree/compare.js';
import { tokensOf } from './tokens.js';

/** Differences that are right only together, and the stretch of code that gives them their meaning. */
export interface Unit extends Range {
  /** Undefined for whole lines. */
  node?: ts.Node;
  hunks: Hunk[];
}

const { SyntaxKind: Kind } = ts;
const WHOLES = new Set([
  Kind.CallExpression,
  Kind.NewExpression,
  Kind.TaggedTemplateExpression,
  Kind.JsxOpeningElement,
  Kind.JsxSelfClosingElement,
  Kind.ImportDeclaration,
  Kind.ExportDeclaration,
]);

/**
 * Groups the differences between two texts. One belongs to the innermost call, tag or import around it, or else to its
 * lines. Where code moves from one part of an expression to another, as in `f(g(a), g(b))` with its arguments swapped,
 * all of that expression is one unit.
 */
export function unitsOf(
  hunks: Hunk[],
  texts: { before: string; after: string },
  file: ts.SourceFile | undefined,
): Unit[] {
  const paths = new Map(hunks.map((hunk) => [hunk, file ? nodesAround(file, hunk) : []]));
  const balances = new Map<ts.Node, Map<ts.Node, Map<string, number>>>();
  for (const [hunk, path] of paths) {
    const removed = tokensOf(texts.before.slice(hunk.start, hunk.end)).words;
    const added = tokensOf(texts.after.slice(hunk.newStart, hunk.newEnd)).words;
    for (const [depth, node] of path.entries()) {
      if ('statements' in node || ts.isClassLike(node)) continue;
      const parts = remember(balances, node, () => new Map());
      const balance = remember(parts, path[depth - 1] ?? node, () => new Map());
      for (const word of removed) balance.set(word, (balance.get(word) ?? 0) - 1);
      for (const word of added) balance.set(word, (balance.get(word) ?? 0) + 1);
    }
  }
  const moving = new Set([...balances].filter(([, parts]) => movesBetween([...parts.values()])).map(([node]) => node));
  const ownerOf = (hunk: Hunk): ts.Node | Hunk => {
    const path = paths.get(hunk)!;
    const outermost = path.findLastIndex((node) => moving.has(node));
    const rest = path.slice(Math.max(0, outermost));
    const whole = rest.find((node) => WHOLES.has(node.kind) || 'statements' in node);
    // Both tags of an element change as one.
    const element = whole && ts.isJsxOpeningElement(whole) && hunk.start < whole.tagName.end ? whole.parent : undefined;
    const closing = rest.slice(0, 3).find(ts.isJsxClosingElement)?.parent;
    return element ?? closing ?? (whole && WHOLES.has(whole.kind) ? whole : (path[outermost] ?? hunk));
  };
  const units = [...groupBy(hunks, ownerOf)].map(([owner, own]): Unit =>
    'kind' in owner
      ? { ...rangeOf(owner), node: owner, hunks: own }
      : { ...linesAround(texts.before, owner), hunks: own },
  );
  return [...groupBy(units, ({ start, end }) => `${start}-${end}`).values()].map((same) => ({
    ...same[0]!,
    hunks: same.flatMap((unit) => unit.hunks),
  }));
}

/** Innermost first. What is put in at a node's very edge lies outside it. */
function nodesAround(file: ts.SourceFile, { start, end }: Hunk): ts.Node[] {
  const nodes: ts.Node[] = [];
  for (let node = nodeAt(file, start); node !== file; node = node.parent) {
    const from = node.getStart();
    if (start === end ? from < start && end < node.end : from <= start && end <= node.end) nodes.push(node);
  }
  return nodes;
}

function movesBetween(balances: Map<string, number>[]): boolean {
  const words = (sign: number): string[] =>
    balances.flatMap((balance) => [...balance.keys()].filter((word) => Math.sign(balance.get(word)!) === sign));
  const gained = new Set(words(1));
  return words(-1).some((word) => gained.has(word));
}

/** Whole lines, with enough of their neighbours that there is something to find them by, before and after the edit. */
function linesAround(text: string, hunk: Hunk): Range {
  let [start, end] = [
    lineStart(text, hunk.start),
    Math.max(hunk.end, lineEnd(text, Math.max(hunk.start, hunk.end - 1))),
  ];
  const isBare = (): boolean => !/[^\s,;]/.test(text.slice(start, hunk.start) + text.slice(hunk.end, end));
  const isReplaced = hunk.end > hunk.start && hunk.newEnd > hunk.newStart;
  while (!isReplaced && isBare() && start > 0) start = lineStart(text, start - 1);
  while (!isReplaced && isBare() && end < text.length) end = lineEnd(text, end + 1);
  return { start, end };
}
