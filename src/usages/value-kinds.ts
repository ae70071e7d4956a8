import { ts } from 'ts-morph';
import { hasModifier } from '../syntax/nodes.js';
import { type ValueKind, literalKind } from '../syntax/value-kind.js';
import type { Codebase } from './codebase.js';
import { definitionOf } from './definitions.js';
import { functionOf } from './flow/calls.js';
import { possibleValues } from './possible-values.js';

/** `undefined` stands for a kind that is not known. */
type Kinds = (ValueKind | undefined)[];

/** What the language's own functions give, by the text of the callee. */
const RESULTS: [RegExp, ValueKind][] = [
  [/^(Number|parseInt|parseFloat|Number\.parse\w+|Math\.\w+|Date\.now)$|\.(getTime|indexOf)$/, 'number'],
  [
    /^(String|JSON\.stringify|encodeURI(Component)?)$|\.(toString|toFixed|join|trim|to(Lower|Upper)Case|toISOString)$/,
    'string',
  ],
  [/^(Boolean|Array\.isArray)$|\.(includes|startsWith|endsWith)$/, 'boolean'],
  [/^(Array|Array\.(from|of)|Object\.(keys|values|entries))$|\.split$/, 'array'],
  [/^BigInt$/, 'bigint'],
  [/^RegExp$/, 'regexp'],
  [/^(Function|(jest|vi)\.fn)$|\.bind$/, 'function'],
];

/** The kinds of value that an expression may give, going by literals, operators and type annotations. */
export function kindsOf(codebase: Codebase, expression: ts.Node): Kinds {
  const values = possibleValues(codebase, expression, (node) => ownKinds(codebase, node) !== undefined);
  return values.length > 0
    ? [...new Set(values.flatMap((node) => ownKinds(codebase, node) ?? [undefined]))]
    : [undefined];
}

/** Whether an expression gives one of these kinds. Undefined if it only may. */
export function isOfKind(codebase: Codebase, expression: ts.Node, wanted: readonly ValueKind[]): boolean | undefined {
  const verdicts = new Set(kindsOf(codebase, expression).map((kind) => kind && wanted.includes(kind)));
  return verdicts.size === 1 ? [...verdicts][0] : undefined;
}

function ownKinds(codebase: Codebase, node: ts.Node): ValueKind[] | undefined {
  const kind = literalKind(node) ?? resultKind(codebase, node);
  if (kind) return [kind];
  if (ts.isPropertyAccessExpression(node) && node.expression.getText() === 'process.env') return ['string'];
  const typed = ts.isCallExpression(node)
    ? functionOf(codebase, node.expression)
    : ts.isPropertyAccessExpression(node) || ts.isBindingElement(node)
      ? declaredMember(codebase, node)
      : node;
  const { type, questionToken } = (typed ?? {}) as Partial<ts.ParameterDeclaration>;
  const kinds = type && !ts.isSatisfiesExpression(node) ? kindsOfType(codebase, type) : [undefined];
  const isOptional = questionToken && !(node as ts.BindingElement).initializer;
  return kinds.every((one) => one !== undefined)
    ? [...kinds, ...(isOptional ? ['undefined' as const] : [])]
    : undefined;
}

function resultKind(codebase: Codebase, node: ts.Node): ValueKind | undefined {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const known = RESULTS.find(([callee]) => callee.test(node.expression.getText()))?.[1];
    const fn = ts.isCallExpression(node) && functionOf(codebase, node.expression);
    if (fn) return hasModifier(fn, ts.SyntaxKind.AsyncKeyword) ? 'object' : undefined;
    return ts.isCallExpression(node) || /^(array|regexp|function)$/.test(known ?? '') ? known : 'object';
  }
  if (ts.isPropertyAccessExpression(node)) return node.name.text === 'length' ? 'number' : undefined;
  if (ts.isTypeOfExpression(node)) return 'string';
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node)) return 'object';
  if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.ExclamationToken ? 'boolean' : 'number';
  if (!ts.isBinaryExpression(node)) return undefined;
  const operator = node.operatorToken.getText();
  if (/^([=!]==?|[<>]=?|in|instanceof)$/.test(operator)) return 'boolean';
  if (/^([-*/%&|^]|\*\*|<<|>>>?)$/.test(operator)) return /\dn\b|BigInt/.test(node.getText()) ? 'bigint' : 'number';
  // A look at the variables on both sides could go round in circles.
  const sides =
    operator === '+'
      ? [node.left, node.right].map((side) => ownKinds(codebase, definitionOf(codebase, side))?.join())
      : [];
  return sides.includes('string')
    ? 'string'
    : sides.length > 0 && sides.every((side) => side === 'number')
      ? 'number'
      : undefined;
}

/** The member of an annotated type or of a class that a read or a destructuring takes. */
function declaredMember(
  codebase: Codebase,
  node: ts.PropertyAccessExpression | ts.BindingElement,
): ts.Node | undefined {
  const owner = definitionOf(codebase, ts.isBindingElement(node) ? node.parent.parent : node.expression);
  const { type } = owner as Partial<ts.ParameterDeclaration>;
  const declared = type && ts.isTypeReferenceNode(type) ? definitionOf(codebase, type.typeName) : (type ?? owner);
  const { members } = (ts.isTypeAliasDeclaration(declared) ? declared.type : declared) as Partial<ts.TypeLiteralNode>;
  const key = ((node as ts.BindingElement).propertyName ?? node.name).getText();
  return members?.find((member) => member.name?.getText() === key && !ts.isFunctionLike(member));
}

function kindsOfType(codebase: Codebase, type: ts.Node, depth = 0): Kinds {
  const inside = (part: ts.Node): Kinds => (depth > 10 ? [undefined] : kindsOfType(codebase, part, depth + 1));
  if (ts.isUnionTypeNode(type)) return type.types.flatMap(inside);
  if (ts.isParenthesizedTypeNode(type) || ts.isTypeAliasDeclaration(type)) return inside(type.type);
  if (ts.isTypeOperatorNode(type) && type.operator === ts.SyntaxKind.ReadonlyKeyword) return inside(type.type);
  if (ts.isLiteralTypeNode(type)) return [literalKind(type.literal)];
  if (ts.isArrayTypeNode(type) || ts.isTupleTypeNode(type)) return ['array'];
  if (ts.isFunctionTypeNode(type)) return ['function'];
  if (ts.isTemplateLiteralTypeNode(type)) return ['string'];
  if (ts.isTypeLiteralNode(type) || ts.isInterfaceDeclaration(type))
    return [type.members.some(ts.isCallSignatureDeclaration) ? 'function' : 'object'];
  if (!ts.isTypeReferenceNode(type))
    return [/^(string|number|bigint|boolean|undefined|object)$/.exec(type.getText())?.[0] as ValueKind];
  const declared = definitionOf(codebase, type.typeName);
  if (declared !== type.typeName) return ts.isClassLike(declared) ? ['object'] : inside(declared);
  const name = type.typeName.getText().replace(/^Readonly(?=Array)/, '');
  const known = { Array: 'array', RegExp: 'regexp', Function: 'function' } as Record<string, ValueKind>;
  return [known[name] ?? (/^(Record|Date|Map|Set|Promise|URL|Error)$/.test(name) ? 'object' : undefined)];
}
