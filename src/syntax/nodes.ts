import { ts } from 'ts-morph';
import { descendants } from './search.js';

export type Invocation = ts.CallExpression | ts.NewExpression;
export type FunctionNode = ts.FunctionLikeDeclaration;

type Wrapper = ts.Node & { expression: ts.Expression };

/** Whether a node has the same value as the expression inside it. */
export function isTransparent(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    (ts.isExpressionWithTypeArguments(node) && !ts.isHeritageClause(node.parent) && !isInJsDoc(node))
  );
}

/** The expression inside parentheses, casts and `!`. */
export function inner(node: ts.Node): ts.Node {
  return isTransparent(node) ? inner(node.expression) : node;
}

/** The expression with the parentheses, casts and `!` around it. */
export function outer(node: ts.Node): ts.Node {
  return isTransparent(node.parent) && node.parent.expression === node ? outer(node.parent) : node;
}

export function isInJsDoc(node: ts.Node): boolean {
  return (node.flags & ts.NodeFlags.JSDoc) !== 0;
}

export function isInvocation(node: ts.Node): node is Invocation {
  return ts.isCallExpression(node) || ts.isNewExpression(node);
}

/** The call or `new` of which `node` is the callee. */
export function invocationOf(node: ts.Node): Invocation | undefined {
  const callee = outer(node);
  return isInvocation(callee.parent) && callee.parent.expression === callee ? callee.parent : undefined;
}

/** The last name of what is called: `mock` for `jest.mock()`. */
export function calleeName({ expression }: Invocation): string | undefined {
  const callee = inner(expression);
  return ts.isIdentifier(callee) ? callee.text : ts.isPropertyAccessExpression(callee) ? callee.name.text : undefined;
}

export function isFunctionNode(node: ts.Node): node is FunctionNode {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;
}

/** The expressions that a function returns. */
export function returnedBy({ body }: FunctionNode): ts.Expression[] {
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  return descendants(body, ts.isReturnStatement, ts.isFunctionLike).flatMap(({ expression }) => expression ?? []);
}

/** The parameters that take arguments, which a `this` annotation does not. */
export function parametersOf(fn: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return fn.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== 'this');
}

/** The node that spells a key, inside the brackets of `['key']`. Undefined for a key that is computed. */
export function keyNode(name: ts.Node | undefined): (ts.Node & { text: string }) | undefined {
  if (!name) return undefined;
  if (ts.isComputedPropertyName(name)) return ts.isStringLiteralLike(name.expression) ? name.expression : undefined;
  return ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name) ? name : undefined;
}

export function keyOf(name: ts.Node | undefined): string | undefined {
  return keyNode(name)?.text;
}

export function hasModifier(node: ts.Node, kind: ts.ModifierSyntaxKind): boolean {
  return ts.canHaveModifiers(node) && ts.getModifiers(node)?.some((modifier) => modifier.kind === kind) === true;
}

export function isNullish(node: ts.Node): boolean {
  const value = inner(node);
  return (
    value.kind === ts.SyntaxKind.NullKeyword ||
    ts.isVoidExpression(value) ||
    (ts.isIdentifier(value) && value.text === 'undefined')
  );
}

/** `{}` or `[]`. */
export function isEmptyLiteral(node: ts.Node): boolean {
  return /^(\{\s*\}|\[\s*\])$/.test(inner(node).getText());
}

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** Whether an expression is written to: by assignment, destructuring, `++` or a loop. */
export function isWritten(node: ts.Node): boolean {
  const target = outer(node);
  const { parent } = target;
  if (isAssignment(parent)) return parent.left === target;
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === target;
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken;
  }
  if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent)) return isWritten(parent);
  if (ts.isPropertyAssignment(parent)) return parent.initializer === target && isWritten(parent.parent);
  return (ts.isShorthandPropertyAssignment(parent) || ts.isSpreadAssignment(parent)) && isWritten(parent.parent);
}

/** The identifiers that a name or a destructuring pattern declares. */
export function boundNames(name: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? boundNames(element.name) : []));
}

/** Whether the declaration of a name carries `export`. */
export function isExported(name: ts.Identifier): boolean {
  return (ts.getCombinedModifierFlags(name.parent as ts.Declaration) & ts.ModifierFlags.Export) !== 0;
}

export function isIdentifierName(text: string): boolean {
  return /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u.test(text);
}

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

/** Whether a variable can have this name. */
export function isVariableName(text: string): boolean {
  return isIdentifierName(text) && !RESERVED.has(text);
}

/** Whether a node is an item of a React hook's dependency array, where it is only compared by identity. */
export function isHookDependency(node: ts.Node): boolean {
  const { parent: list } = outer(node);
  if (!ts.isArrayLiteralExpression(list) || !ts.isCallExpression(list.parent)) return false;
  const { arguments: given } = list.parent;
  const takesDependencies =
    /(Effect|Memo|Callback|Handle)$/.test(calleeName(list.parent) ?? '') || isFunctionNode(inner(given[0] ?? list));
  return (
    /^use[A-Z]/.test(calleeName(list.parent) ?? '') && given.length > 1 && given.at(-1) === list && takesDependencies
  );
}

/** The right side of an assignment. For any other write, the target itself, which no trace takes for a source. */
export function assignedTo(target: ts.Node): ts.Node {
  const { parent } = outer(target);
  return isAssignment(parent) ? parent.right : parent;
}
