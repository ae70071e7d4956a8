import { type Edit, type Usages, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';

/** The property of an object literal that has this key. */
export function propertyOf(object: Node | undefined, key: string): Node | undefined {
  const properties = Node.isObjectLiteralExpression(object) ? object.getProperties() : [];
  return properties.find((property) => syntax.keyOf(property) === key);
}

export function valueAt(object: Node | undefined, key: string): Node | undefined {
  const property = propertyOf(object, key);
  return property && syntax.valueOf(property);
}

/** The keys of the object that an expression stands for, if they can all be seen. */
export function keysOf(usages: Usages, object: Node): string[] | undefined {
  const node = usages.definition(object);
  const keys = Node.isObjectLiteralExpression(node) ? node.getProperties().map(syntax.keyOf) : [undefined];
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

/** What has a value in hand, beyond the object and array literals that hold it. */
export function holderOf(value: Node): Node {
  const parent = syntax.outer(value).getParentOrThrow();
  const isLiteral = Node.isObjectLiteralExpression(parent) || Node.isArrayLiteralExpression(parent);
  return isLiteral || Node.isObjectLiteralExpression(parent.getParent()) ? holderOf(parent) : parent;
}

/** Removes properties of one object, and the object too if it is a last argument with nothing left in it. */
export function removeProperties(edit: Edit, properties: Node[]): void {
  const object = properties[0]?.getParentIfKind(SyntaxKind.ObjectLiteralExpression);
  const isLast = object && object.getParentIfKind(SyntaxKind.CallExpression)?.getArguments().at(-1) === object;
  if (isLast && object.getProperties().length === properties.length) edit.remove(object);
  else for (const property of properties) edit.remove(property);
}
