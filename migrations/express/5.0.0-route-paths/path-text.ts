import { type MigrationContext, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { isTestFile } from '../../common/declared.js';
import { stringOf } from '../../common/nodes.js';
import { UNKNOWN } from './convert-path.js';

/** A path as the code writes it: literal pieces, with `UNKNOWN` in `text` for each part between two. */
export interface PathText {
  node: Node;
  text: string;
  /** The tokens that hold the pieces. A template or sum that starts or ends with an expression has none there. */
  pieces: (Node | undefined)[];
  /** The expressions between the pieces. */
  parts: Node[];
  /** False if the text has other uses, which may need it as it is. */
  isOwn: boolean;
}

/** The texts that a route's path argument can stand for. */
export function pathTexts(
  context: MigrationContext,
  expression: Node,
  isOwn = true,
  seen = new Set<Node>(),
): PathText[] {
  const { usages } = context;
  const node = syntax.inner(Node.isSpreadElement(expression) ? expression.getExpression() : expression);
  if (seen.has(node)) return [];
  seen.add(node);
  const follow = (nodes: Node[], own: boolean): PathText[] =>
    nodes.flatMap((next) => pathTexts(context, next, isOwn && own, seen));
  if (Node.isArrayLiteralExpression(node)) return follow(node.getElements(), true);
  if (Node.isConditionalExpression(node)) return follow([node.getWhenTrue(), node.getWhenFalse()], true);
  const written = readText(node);
  if (written) return [{ ...written, node, isOwn }];
  const definition = usages.definition(node);
  if (Node.isParameterDeclaration(definition) && usages.passedTo(definition))
    return follow(usages.passedTo(definition)!, false);
  const isPath = (argument: Node): boolean => /^\/|^\*$/.test(readText(usages.definition(argument))?.text ?? '');
  if (Node.isCallExpression(definition) && !/\.(replace\w*|split)$/.test(definition.getExpression().getText()))
    return follow(definition.getArguments().filter(isPath), false);
  const isValue = readText(definition) ?? Node.isArrayLiteralExpression(definition);
  return isValue ? follow([definition], isSoleUse(node)) : follow(listedFor(context, node), false);
}

function isSoleUse(reference: Node): boolean {
  const variable = syntax.declarations(reference)[0]?.getParent();
  if (!Node.isVariableDeclaration(variable) || variable.getVariableStatement()?.hasExportKeyword()) return false;
  const value = variable.getInitializer();
  return (
    syntax.references(variable).length === 1 &&
    value !== undefined &&
    /Literal|Template|Binary/.test(syntax.inner(value).getKindName())
  );
}

/** For a path from a table of routes, as in `app.get(route.path, route.handler)`: what the project's tables have there. */
function listedFor(context: MigrationContext, node: Node): Node[] {
  const { filesWith, usages } = context;
  const declaration = syntax.declarations(node)[0]?.getParent();
  const key = Node.isPropertyAccessExpression(node)
    ? node.getName()
    : Node.isBindingElement(declaration)
      ? syntax.keyOf(declaration)
      : undefined;
  if (key === undefined) {
    const loop = declaration?.getParent()?.getParent();
    const callee = Node.isCallExpression(loop) ? loop.getExpression() : undefined;
    const list = Node.isForOfStatement(loop)
      ? loop.getExpression()
      : Node.isPropertyAccessExpression(callee)
        ? callee.getExpression()
        : undefined;
    return list ? [usages.definition(list)].filter(Node.isArrayLiteralExpression) : [];
  }
  return filesWith(`${key}:`)
    .filter((file) => file === node.getSourceFile() || !isTestFile(context, file))
    .flatMap((file) => syntax.identifiers(file, key).map((name) => name.getParent()))
    .filter(Node.isPropertyAssignment)
    .filter((property) =>
      property
        .getParent()
        .getProperties()
        .some((other) => /^(method|verb|handlers?|controller|router?|middlewares?)$/.test(syntax.keyOf(other) ?? '')),
    )
    .map((property) => property.getInitializerOrThrow())
    .filter((value) => readText(value) ?? Node.isArrayLiteralExpression(value));
}

function readText(node: Node): Pick<PathText, 'text' | 'pieces' | 'parts'> | undefined {
  const text = stringOf(node);
  if (text !== undefined) return { text, pieces: [node], parts: [] };
  if (Node.isTemplateExpression(node)) {
    const pieces = [node.getHead(), ...node.getTemplateSpans().map((span) => span.getLiteral())];
    const parts = node.getTemplateSpans().map((span) => span.getExpression());
    return { text: pieces.map((piece) => piece.getLiteralText()).join(UNKNOWN), pieces, parts };
  }
  if (!Node.isBinaryExpression(node) || !node.getOperatorToken().isKind(SyntaxKind.PlusToken)) return undefined;
  const side = (one: Node): NonNullable<ReturnType<typeof readText>> =>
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
export function writePaths({ edit }: MigrationContext, old: PathText, paths: string[]): boolean {
  const { node, pieces } = old;
  if (paths.length > 1) {
    if (stringOf(node) === undefined) return false;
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
