import type { ts as TS } from 'ts-morph';
import { loadCompiler } from '../../installation.js';
import { holeName, isRest } from './pattern.js';

/** The items of a node whose order does not matter: the properties of an object, or the props of an element. */
export function propsOf(node: TS.Node): TS.NodeArray<TS.Node> | undefined {
  const ts = loadCompiler();
  return ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node) ? node.properties : undefined;
}

/** The key of a property or prop, as it is spelt without quotes. */
export function keyText(property: TS.Node): string | undefined {
  return (property as TS.NamedDeclaration).name?.getText().replace(/^(['"])(.*)\1$/, '$2');
}

/** What a property or prop is given. A prop with no value gives itself, which stands for `true`. */
export function valueNode(property: TS.Node): TS.Node {
  const ts = loadCompiler();
  const value = ts.isShorthandPropertyAssignment(property)
    ? property.name
    : (property as TS.PropertyAssignment).initializer;
  return (value && ts.isJsxExpression(value) ? value.expression : value) ?? property;
}

/** A node's parts by their roles, so that `<A />` and `<A></A>` have the same. A part is a node, a list, or missing. */
export function partsOf(node: TS.Node): Record<string, TS.Node | readonly TS.Node[] | undefined> {
  const ts = loadCompiler();
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node)) {
    const { tagName, attributes } = ts.isJsxElement(node) ? node.openingElement : node;
    const children = ts.isJsxElement(node) ? node.children.filter((child) => child.getText().trim() !== '') : [];
    return { tagName, attributes, children };
  }
  if (ts.isNewExpression(node) || ts.isCallExpression(node))
    return { expression: node.expression, arguments: node.arguments ?? [], typeArguments: node.typeArguments };
  if (ts.isQualifiedName(node)) return { expression: node.left, name: node.right };
  if (ts.isTypeReferenceNode(node)) return { name: node.typeName, typeArguments: node.typeArguments ?? [] };
  if (ts.isExpressionWithTypeArguments(node)) return { name: node.expression, typeArguments: node.typeArguments ?? [] };
  if (ts.isImportTypeNode(node) && node.qualifier)
    return { name: node.qualifier, typeArguments: node.typeArguments ?? [] };
  const children = new Set<unknown>();
  ts.forEachChild(
    node,
    (child) => void children.add(child),
    (list) => void children.add(list),
  );
  return Object.fromEntries(
    Object.entries(node).filter(([role, part]) => children.has(part) && role !== 'questionDotToken'),
  );
}

/** What two nodes must share, beside their parts, to have one shape. */
export function labelOf(node: TS.Node): string {
  const ts = loadCompiler();
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node)) return 'element';
  if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node) || ts.isImportTypeNode(node))
    return 'type';
  if (ts.isPropertyAccessExpression(node) || ts.isQualifiedName(node)) return 'member';
  if (ts.isStringLiteralLike(node)) return `"${node.text}`;
  if (ts.isJsxAttribute(node) && !node.initializer) return `${ts.SyntaxKind.TrueKeyword} `;
  const { text, operator } = node as { text?: string; operator?: number };
  return `${node.kind} ${(ts.isJsxText(node) ? text?.trim() : text) ?? operator ?? ''}`;
}

/** Pairs the items of a pattern's list with those of another. Undefined if their number cannot agree. */
export function pairItems(
  wanted: readonly TS.Node[],
  items: readonly TS.Node[],
): [TS.Node, TS.Node | TS.Node[]][] | undefined {
  const rest = wanted.findIndex(isRest);
  const extra = items.length - wanted.length;
  if (rest < 0 ? extra !== 0 : extra < -1) return undefined;
  return wanted.map((item, index) => [
    item,
    index === rest ? items.slice(rest, rest + extra + 1) : items[rest >= 0 && index > rest ? index + extra : index]!,
  ]);
}

/** Whether new code could match an old pattern. `admits` says whether a hole of the pattern could stand for a node. */
export function couldBeTakenFor(
  next: TS.Node,
  old: TS.Node,
  admits: (hole: string, node: TS.Node) => boolean,
): boolean {
  const fits = (a: TS.Node, b: TS.Node): boolean => couldBeTakenFor(a, b, admits);
  if (holeName(old)) return admits(holeName(old)!, next);
  if (holeName(next)) return true;
  if (labelOf(next) !== labelOf(old)) return false;
  const [wanted, given] = [propsOf(old), propsOf(next)];
  if (wanted && given) {
    const partnerOf = (item: TS.Node): TS.Node | undefined => given.find((other) => keyText(other) === keyText(item));
    const isClosed = !wanted.some(isRest);
    if (isClosed && given.some((item) => !isRest(item) && !wanted.some((other) => partnerOf(other) === item)))
      return false;
    // What a rest hole carries over is what the pattern did not name.
    return wanted.every(
      (item) => isRest(item) || (partnerOf(item) && fits(valueNode(partnerOf(item)!), valueNode(item))),
    );
  }
  const parts = partsOf(next);
  return Object.entries(partsOf(old)).every(([role, part]) => {
    const other = parts[role];
    if (!part || !other) return !part;
    if (!('length' in part)) return fits(other as TS.Node, part);
    const items = other as readonly TS.Node[];
    const open = items.findIndex(isRest);
    if (open >= 0) return part.slice(0, open).every((item, index) => isRest(item) || fits(items[index]!, item));
    return pairItems(part, items)?.every(([item, partner]) => Array.isArray(partner) || fits(partner, item)) === true;
  });
}
