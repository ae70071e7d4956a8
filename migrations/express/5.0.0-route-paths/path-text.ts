import { type MigrationContext, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { UNKNOWN } from './convert-path.js';

/** A path as the code writes it: literal pieces, with `UNKNOWN` in `text` for each part between two. */
export interface PathText {
  text: string;
  /** The tokens that hold the pieces. A template or sum that starts or ends with an expression has none there. */
  pieces: (Node | undefined)[];
  /** The expressions between the pieces. */
  parts: Node[];
}

export function readText(node: Node): PathText | undefined {
  const text = syntax.stringOf(node);
  if (text !== undefined) return { text, pieces: [node], parts: [] };
  if (Node.isTemplateExpression(node)) {
    const pieces = [node.getHead(), ...node.getTemplateSpans().map((span) => span.getLiteral())];
    const parts = node.getTemplateSpans().map((span) => span.getExpression());
    return { text: pieces.map((piece) => piece.getLiteralText()).join(UNKNOWN), pieces, parts };
  }
  if (!Node.isBinaryExpression(node) || !node.getOperatorToken().isKind(SyntaxKind.PlusToken)) return undefined;
  const side = (one: Node): PathText =>
    readText(one) ?? { text: UNKNOWN, pieces: [undefined, undefined], parts: [one] };
  const [left, right] = [side(node.getLeft()), side(node.getRight())];
  const [last, first] = [left.pieces.at(-1), right.pieces[0]];
  // Two literals in a row make one piece, which cannot be written back.
  const joint = last && first ? node : (last ?? first);
  return {
    text: left.text + right.text,
    pieces: [...left.pieces.slice(0, -1), joint, ...right.pieces.slice(1)],
    parts: [...left.parts, ...right.parts],
  };
}

/** Writes new paths in place of an old one. False if they do not fit the way in which it is written. */
export function writePaths({ edit }: MigrationContext, old: PathText & { node: Node }, paths: string[]): boolean {
  const { node, pieces } = old;
  if (paths.length > 1) {
    if (syntax.stringOf(node) === undefined) return false;
    const list = paths.map((path) => spell(node, path)).join(', ');
    edit.replace(node, Node.isArrayLiteralExpression(node.getParent()) ? list : `[${list}]`);
    return true;
  }
  const before = old.text.split(UNKNOWN);
  const changed = paths[0]!
    .split(UNKNOWN)
    .flatMap((text, index) => (text === before[index] ? [] : [{ piece: pieces[index], text }]));
  if (changed.some(({ piece }) => !piece || Node.isBinaryExpression(piece))) return false;
  for (const { piece, text } of changed) edit.replace(piece!, spell(piece!, text));
  return true;
}

/** A token with other text between its delimiters. */
function spell(token: Node, text: string): string {
  const [old, isString] = [token.getText(), Node.isStringLiteral(token)];
  const close = !isString && old.endsWith('${') ? '${' : old.at(-1)!;
  const special = isString ? new RegExp(`[\\\\${close}]`, 'g') : /[\\`]|\$(?=\{)/g;
  return old[0]! + text.replace(special, '\\$&') + close;
}
