import { type MigrationContext, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { type PathText, readText } from './path-text.js';

const ROUTE_KEYS = /^(method|verb|handlers?|controller|router?|middlewares?)$/;

/** `isOwn` is false if the text has other uses, which may need it as it is. */
export type FoundPath = PathText & { node: Node; isOwn: boolean };

/** The texts that a route's path argument can stand for. */
export function findPaths(context: MigrationContext, given: Node, isOwn = true, seen = new Set<Node>()): FoundPath[] {
  const { usages, values } = context;
  const follow = (nodes: Node[], own: boolean): FoundPath[] =>
    nodes.flatMap((next) => findPaths(context, next, isOwn && own, seen));
  return values.branches(Node.isSpreadElement(given) ? given.getExpression() : given).flatMap((node) => {
    if (seen.has(node)) return [];
    seen.add(node);
    const [written, constant, definition] = [readText(node), soleValue(node), usages.definition(node)];
    if (written) return { ...written, node, isOwn };
    if (constant) return follow([constant], true);
    if (Node.isArrayLiteralExpression(node)) return follow(node.getElements(), true);
    // A function that is given a path most likely gives one like it.
    const isMade =
      Node.isCallExpression(definition) && !/\.(replace\w*|split)$/.test(definition.getExpression().getText());
    const passed = isMade ? definition.getArguments().map(usages.definition).filter(looksLikePath) : [];
    const sources = values.possible(node);
    return follow(
      [...passed, ...sources, definition, ...(sources.includes(node) ? listedFor(context, node) : [])],
      false,
    );
  });
}

/** The paths that an array or an object spells as its items, values or keys, at any depth. */
export function pathsInTable({ usages }: MigrationContext, expression: Node): Node[] {
  const value = usages.definition(expression);
  const isListed = Node.isCallExpression(value) && value.getText().startsWith('Object.') && value.getArguments()[0];
  const table = isListed ? usages.definition(isListed) : value;
  const home = table.getFirstAncestor(syntax.isFunction);
  const inside = /^(Array|Object)Literal|^New/.test(table.getKindName()) ? table.getDescendants() : [];
  return inside.filter((one) => looksLikePath(one) && one.getFirstAncestor(syntax.isFunction) === home);
}

/** A URL with a query is a target, and no route's path. */
function looksLikePath(node: Node): boolean {
  return /^\/(?!.*\?\w+=)|^\*$/.test(readText(node)?.text ?? '');
}

/** The value of a variable that has no use but this one. */
function soleValue(reference: Node): Node | undefined {
  const variable = syntax.declarations(reference)[0]?.getParentIf(Node.isVariableDeclaration);
  const isSole = variable && !variable.getVariableStatement()?.hasExportKeyword() && !syntax.references(variable)[1];
  return isSole ? variable.getInitializer() : undefined;
}

/** For a path that comes out of a loop over routes: what its table has or, if that is out of sight, any table of routes. */
function listedFor(context: MigrationContext, node: Node): Node[] {
  const isAccess = Node.isPropertyAccessExpression(node) || Node.isElementAccessExpression(node);
  const item = isAccess ? syntax.declarations(node.getExpression())[0]?.getParent() : node;
  const holder = Node.isBindingElement(item)
    ? item.getFirstAncestor((one) => !/Binding/.test(one.getKindName()))
    : item;
  const loop = holder?.getParent()?.getParent();
  const method = Node.isCallExpression(loop)
    ? loop.getExpressionIfKind(SyntaxKind.PropertyAccessExpression)
    : undefined;
  const list = Node.isForOfStatement(loop) || Node.isForInStatement(loop) ? loop : method;
  const isNamed = Node.isPropertyAccessExpression(node) || Node.isObjectBindingPattern(node.getParent());
  const key = isNamed ? syntax.keyOf(node) : undefined;
  const listed = list ? pathsInTable(context, list.getExpression()) : [];
  if (key === undefined) return listed;
  const named = listed.filter((path) => syntax.keyOf(path.getFirstAncestor(Node.isPropertyAssignment) ?? path) === key);
  if (named.length > 0) return named;
  return context
    .filesWith(`${key}:`)
    .filter((file) => file === node.getSourceFile() || !syntax.isInTest(file))
    .flatMap((file) =>
      syntax.identifiers(file, key).flatMap((name) => name.getParentIf(Node.isPropertyAssignment) ?? []),
    )
    .filter((property) =>
      property
        .getParent()
        .getProperties()
        .some((one) => ROUTE_KEYS.test(syntax.keyOf(one) ?? '')),
    )
    .map((property) => property.getInitializerOrThrow());
}
