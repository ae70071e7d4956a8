import { ts } from 'ts-morph';
import { parseCode } from '../syntax/parse.js';
import { type Range, rangeOf, scriptOf } from '../syntax/script.js';
import { nodeAt } from '../syntax/search.js';
import type { Code } from './code.js';
import type { Kept } from './compose.js';
import type { FileEdits } from './file-edits.js';
import { type AnyCode, toParts } from './parts.js';
import { fitInto } from './precedence.js';

/** An existing expression or type, for the place of `slot`. Its parentheses follow from what other edits make of it. */
export function keptIn(slot: ts.Node, range: Range): Kept {
  return { start: range.start, end: range.end, transform: (text) => fitInto(slot, text) };
}

/** Replaces an expression or a type, in parentheses if its place needs them. */
export function replaceExpression(edits: FileEdits, node: ts.Node, code: AnyCode, range = rangeOf(node)): void {
  const text = textOf(code, node);
  if (ts.isShorthandPropertyAssignment(node.parent)) return edits.replace(range, [`${node.getText()}: `, code]);
  if (ts.isJsxElement(node.parent) || ts.isJsxFragment(node.parent) || ts.isJsxAttribute(node.parent))
    return edits.replace(range, /^<[^]*>$/.test(text) ? code : ['{', code, '}']);
  edits.replace(range, fitInto(node, text).length > text.length ? ['(', code, ')'] : code);
}

/** New code for the place of `target`, in which each expression or type is kept as the operand that it is there. */
export function withOperandsFitted(code: Code, target: ts.Node): AnyCode {
  const operands: ts.Node[] = [];
  const mapNodes = (part: Code, change: (node: ts.Node) => AnyCode): AnyCode => {
    if (typeof part === 'string') return part;
    if (Array.isArray(part)) return (part as Code[]).map((item) => mapNodes(item, change));
    if ('strings' in part) return { strings: part.strings, values: part.values.map((item) => mapNodes(item, change)) };
    const node = 'compilerNode' in part ? part.compilerNode : undefined;
    return node && (ts.isExpression(node) || ts.isTypeNode(node)) && !ts.isSpreadElement(node) ? change(node) : part;
  };
  const sketch = textOf(
    mapNodes(code, (node) => `$${operands.push(node)}$`),
    target,
  );
  const file = parseCode(
    scriptOf(target).file.fileName,
    ts.isTypeNode(target) ? `let _: ${sketch}` : `(${sketch}\n);export {}`,
  );
  const slots = operands.map((_, index) => nodeAt(file, file.text.indexOf(`$${index + 1}$`)));
  return mapNodes(code, (node) => {
    const slot = slots.shift()!;
    if (slot.parent?.parent?.parent === file) return keptIn(target, rangeOf(node));
    return ts.isIdentifier(slot)
      ? keptIn(ts.isTypeReferenceNode(slot.parent) ? slot.parent : slot, rangeOf(node))
      : node;
  });
}

/** What new code is before any other edit is made inside it. */
function textOf(code: AnyCode, near: ts.Node): string {
  const script = scriptOf(near);
  return toParts(code, { script, offset: near.getStart() })
    .map((part) =>
      typeof part === 'string' ? part : (part.transform ?? String)(script.text.slice(part.start, part.end)),
    )
    .join('');
}

/** A comment in the form that can stand within a line. */
export function asBlockComment(comment: string): string {
  return comment.startsWith('//') ? `/*${comment.slice(2).replaceAll('*/', '* /').trimEnd()} */` : comment;
}

/** The comments inside a node, by where they lie. */
export function commentsIn(node: ts.Node): Range[] {
  const { text } = node.getSourceFile();
  if (!/\/[/*]/.test(node.getText())) return [];
  const tokensOf = (part: ts.Node): ts.Node[] =>
    ts.isJSDoc(part) ? [] : part.getChildCount() === 0 ? [part] : part.getChildren().flatMap(tokensOf);
  const comments = tokensOf(node)
    .filter((token) => token.pos > node.pos && !ts.isJsxText(token) && token.kind !== ts.SyntaxKind.SyntaxList)
    .flatMap(({ pos }) => [
      ...(ts.getTrailingCommentRanges(text, pos) ?? []),
      ...(ts.getLeadingCommentRanges(text, pos) ?? []),
    ]);
  return [...new Map(comments.map(({ pos, end }) => [pos, { start: pos, end }])).values()];
}
