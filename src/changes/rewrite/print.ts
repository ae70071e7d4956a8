import { ts } from 'ts-morph';
import { keptIn } from '../../edit/expression.js';
import type { AnyCode } from '../../edit/parts.js';
import { quoteAt, stringLiteral } from '../../edit/style.js';
import { resolveReference } from '../../syntax/references.js';
import { type Range, rangeOf, scriptOf } from '../../syntax/script.js';
import { siblingsOf } from '../../edit/node-list.js';
import { Obstacle } from '../obstacle.js';
import type { Names } from './names.js';
import { type Pattern, holeName, isRest } from './pattern.js';

/** A range, and what takes its place. */
export interface Patch extends Range {
  code: AnyCode;
}

/** What fills in a template. */
export interface Filling {
  template: Pattern;
  names: Names;
  /** The code that a hole stands for. */
  bound(hole: string): ts.Node[];
  /** New code for a hole, or existing code for any node, where the caller has some. */
  given?(node: ts.Node): AnyCode | undefined;
}

/** A part of a template as new code. */
export function print(part: ts.Node, filling: Filling): AnyCode {
  const { text } = part.getSourceFile();
  const { start, end } = withoutSemicolon(part);
  const patches = patchesIn(part, filling);
  const strings = [...patches, { start: end }].map((patch, index) =>
    text.slice(patches[index - 1]?.end ?? start, patch.start),
  );
  return { strings, values: patches.map(({ code }) => code) };
}

export function withoutSemicolon(node: ts.Node): Range {
  const { start, end } = rangeOf(node);
  return { start, end: ts.isStatement(node) && node.getSourceFile().text[end - 1] === ';' ? end - 1 : end };
}

/** A value of the code as an expression. That of a JSX attribute may be none as it stands. */
export function expressionOf(value: ts.Node, slot?: ts.Node): AnyCode {
  if (ts.isJsxAttribute(value)) return 'true';
  if (ts.isObjectLiteralElement(value)) throw new Obstacle('A method cannot stand where a value is needed.');
  if (!ts.isStringLiteral(value) || !ts.isJsxAttribute(value.parent))
    return slot ? keptIn(slot, rangeOf(value)) : rangeOf(value);
  if (/&#?\w+;|\n/.test(value.text)) throw new Obstacle('This text is written for JSX.');
  return stringLiteral(value.text, quoteAt(scriptOf(value), value.end));
}

function patchesIn(node: ts.Node, filling: Filling): Patch[] {
  const whole = (code: AnyCode): Patch[] => [{ ...rangeOf(node), code }];
  const given = filling.given?.(node);
  if (given !== undefined) return whole(given);
  if (isRest(node)) return [restPatch(node, filling.bound(holeName(node)!))];
  if (holeName(node)) return whole(expressionOf(filling.bound(holeName(node)!)[0]!, node));
  if (filling.template.free.includes(node as ts.Identifier)) {
    const code = filling.names.codeFor(node as ts.Identifier);
    return whole(
      ts.isShorthandPropertyAssignment(node.parent) && code !== node.getText() ? [`${node.getText()}: `, code] : code,
    );
  }
  const shorter = shorterForm(node, filling);
  if (shorter) return whole(shorter);
  if (ts.isJsxClosingElement(node)) {
    const { tagName } = node.parent.openingElement;
    return [{ ...rangeOf(node.tagName), code: print(tagName, filling) }];
  }
  const patches: Patch[] = [];
  ts.forEachChild(node, (child) => void patches.push(...patchesIn(child, filling)));
  // Two empty `$$` holes side by side both take the comma between them.
  return patches.map((patch, index) => ({ ...patch, start: Math.max(patch.start, patches[index - 1]?.end ?? 0) }));
}

/** What a person would write for `{ a: a }`, `a={'text'}`, `a={true}` and `<A></A>`. */
function shorterForm(node: ts.Node, filling: Filling): AnyCode | undefined {
  const valueOf = (hole: ts.Node | undefined): ts.Node | undefined =>
    hole && holeName(hole) && !isRest(hole) && !filling.given?.(hole) ? filling.bound(holeName(hole)!)[0] : undefined;
  if (ts.isPropertyAssignment(node)) {
    const value = valueOf(node.initializer);
    if (!value || !ts.isIdentifier(value) || value.text !== node.name.getText()) return undefined;
    // Another change may rename an import.
    return ts.findAncestor(resolveReference(value)?.names[0], ts.isImportDeclaration) ? undefined : rangeOf(value);
  }
  if (ts.isJsxAttribute(node)) {
    const value =
      node.initializer && ts.isJsxExpression(node.initializer) ? valueOf(node.initializer.expression) : undefined;
    if (value && ts.isJsxAttribute(value)) return node.name.getText();
    const isText = value && ts.isStringLiteral(value) && ts.isJsxAttribute(value.parent);
    return isText ? [`${node.name.getText()}=`, rangeOf(value)] : undefined;
  }
  const isEmpty = (child: ts.Node): boolean => isRest(child) && filling.bound(holeName(child)!).length === 0;
  if (!ts.isJsxElement(node) || node.children.length === 0 || !node.children.every(isEmpty)) return undefined;
  const { strings, values } = print(node.openingElement, filling) as { strings: string[]; values: AnyCode[] };
  return { strings: strings.with(-1, strings.at(-1)!.replace(/>$/, ' />')), values };
}

function restPatch(hole: ts.Node, items: ts.Node[]): Patch {
  const { start, end } = rangeOf(hole);
  if (items.length === 0) {
    const siblings = siblingsOf(hole)!;
    const [previous, next] = [-1, 1].map((step) => siblings[siblings.indexOf(hole as never) + step]);
    if (ts.isJsxText(hole)) return { start, end, code: '' };
    if (next) return { start, end: next.getStart(), code: '' };
    return {
      start: previous?.end ?? hole.pos,
      end: previous || !ts.isObjectLiteralExpression(hole.parent) ? end : hole.parent.end - 1,
      code: '',
    };
  }
  const [first, last] = [items[0]!, items.at(-1)!];
  if (ts.isJsxText(hole) && ts.isJsxElement(first.parent))
    return { start, end, code: { start: first.parent.children.pos, end: first.parent.children.end } };
  if (ts.isJsxAttributeLike(first) !== ts.isJsxAttribute(hole) || ts.isJsxText(hole) || ts.isJsxElement(first.parent))
    throw new Obstacle('What is listed here cannot stand in the new form as it is.');
  const siblings = siblingsOf(first)!;
  const isUnbroken = siblings.indexOf(last) - siblings.indexOf(first) === items.length - 1;
  const apart = items.map((item, index): AnyCode => [
    index === 0 ? '' : ts.isJsxAttribute(hole) ? ' ' : ', ',
    rangeOf(item),
  ]);
  return { start, end, code: isUnbroken ? { start: first.getStart(), end: last.end } : apart };
}
