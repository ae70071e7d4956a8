import { type Usages, syntax } from 'depmigrate';
import { type CallExpression, Node, SyntaxKind, type Type } from 'ts-morph';
import { declaredType } from './declared-type.js';
import { isFunction } from '../../common/nodes.js';

/**
 * What the library's overloads tell apart. `key` is a value that is only known by its type, `QueryKey`: an array since
 * version 4, and a string too before it.
 */
export type Kind = 'array' | 'string' | 'key' | 'function' | 'object' | 'nothing';

/** All that a value can be. Undefined when that is not known. */
export type Kinds = Kind[] | undefined;

const MAX_DEPTH = 12;

/** What an expression can be: by its form, its annotation or its sources, and as a last resort by the type checker. */
export function kindsOf(usages: Usages, expression: Node): Kinds {
  return ofExpression(usages, expression, 0) ?? ofCheckedType(expression.getType(), expression);
}

/** The arguments that are not seen to be keys. An object inside a key is the project's data, and holds no options. */
export function withoutKeys(usages: Usages, list: Node[]): Node[] {
  return list.filter((node) => !ofExpression(usages, node, 0)?.some((kind) => kind === 'array' || kind === 'key'));
}

/** Whether a value is one of these kinds whenever it is there at all. */
export function isOnly(kinds: Kinds, ...wanted: Kind[]): boolean {
  const present = kinds?.filter((kind) => kind !== 'nothing') ?? [];
  return present.length > 0 && present.every((kind) => wanted.includes(kind));
}

function merge(all: Kinds[]): Kinds {
  return all.length > 0 && all.every((kinds) => kinds !== undefined) ? [...new Set(all.flat())] : undefined;
}

/** The expressions that a condition or a fallback chooses between. Empty for any other expression. */
export function branchesOf(node: Node): Node[] {
  if (Node.isConditionalExpression(node)) return [node.getWhenTrue(), node.getWhenFalse()];
  return Node.isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(node.getOperatorToken().getText())
    ? [node.getLeft(), node.getRight()]
    : [];
}

function ofExpression(usages: Usages, expression: Node, depth: number): Kinds {
  if (depth > MAX_DEPTH) return undefined;
  const next = (part: Node): Kinds => ofExpression(usages, part, depth + 1);
  const node = usages.definition(expression);
  const branches = branchesOf(node);
  if (branches.length > 0) {
    const [first, second] = branches.map(next);
    return merge([Node.isBinaryExpression(node) ? first?.filter((kind) => kind !== 'nothing') : first, second]);
  }
  const annotation = Node.isAsExpression(expression) ? expression.getTypeNode() : declaredType(usages, expression);
  const known = ofForm(node) ?? (annotation && ofAnnotation(usages, annotation, depth));
  if (known) return known;
  if (Node.isCallExpression(node)) return ofCall(usages, node, depth);
  if (Node.isBinaryExpression(node) && node.getOperatorToken().getText() === '+')
    return [node.getLeft(), node.getRight()].some((side) => isOnly(next(side), 'string')) ? ['string'] : undefined;
  const type = declaredType(usages, node);
  return (type && ofAnnotation(usages, type, depth)) ?? merge(sourcesOf(usages, node).map(next));
}

/** The arguments that reach a parameter. Empty unless all of them are known. */
export function sourcesOf(usages: Usages, node: Node): Node[] {
  return Node.isParameterDeclaration(node) ? (usages.passedTo(node) ?? []) : [];
}

function ofForm(node: Node): Kinds {
  if (Node.isArrayLiteralExpression(node)) return ['array'];
  if (Node.isObjectLiteralExpression(node) || Node.isNewExpression(node)) return ['object'];
  if (Node.isStringLiteral(node) || Node.isNoSubstitutionTemplateLiteral(node) || Node.isTemplateExpression(node))
    return ['string'];
  if (isFunction(node)) return ['function'];
  return Node.isNullLiteral(node) || node.getText() === 'undefined' ? ['nothing'] : undefined;
}

/** Functions of the library, of tRPC, of lodash and of the language, with what they give. */
const GIVES: [RegExp, Kind][] = [
  [/^(queryOptions|infiniteQueryOptions|mutationOptions|(path|query|infiniteQuery)Filter|assign)$/, 'object'],
  [/^(map|flatMap|filter|split|flat)$/, 'array'],
  [/^(String|join|toString|stringify|toLowerCase|toUpperCase)$/, 'string'],
  [/^(bind|useCallback)$/, 'function'],
];

function ofCall(usages: Usages, call: CallExpression, depth: number): Kinds {
  const callee = call.getExpression();
  const name = Node.isPropertyAccessExpression(callee) ? callee.getName() : callee.getText();
  const fn = usages.definition(name === 'useMemo' ? (call.getArguments()[0] ?? callee) : callee);
  if (isFunction(fn)) {
    const type = fn.getReturnTypeNode();
    const results = syntax.returnedBy(fn).map((result) => ofExpression(usages, result, depth + 1));
    return merge(results) ?? (type && ofAnnotation(usages, type, depth));
  }
  if (Node.isPropertyAccessExpression(callee) && /^(concat|slice)$/.test(name))
    return ofExpression(usages, callee.getExpression(), depth + 1);
  const kind = GIVES.find(([names]) => names.test(name))?.[1];
  return kind && [kind];
}

const NAMED_TYPES: [RegExp, Kind][] = [
  [/^(Query|Mutation)Key$/, 'key'],
  [/^(Readonly)?Array$/, 'array'],
  [/^(Query|Mutation|Mutate)?Function$/, 'function'],
  [/^\w*(Query|Mutation)\w*(Options|Filters)$|^(Omit|Pick|Partial|Record|QueryClient)$/, 'object'],
];

function ofAnnotation(usages: Usages, type: Node, depth: number): Kinds {
  if (depth > MAX_DEPTH) return undefined;
  const next = (part: Node | undefined): Kinds => part && ofAnnotation(usages, part, depth + 1);
  const owner = type.getParent();
  const isOptional = Node.isQuestionTokenable(owner) && owner.hasQuestionToken();
  const kinds = ofBareAnnotation(usages, type, next);
  return isOptional ? merge([kinds, ['nothing']]) : kinds;
}

function ofBareAnnotation(usages: Usages, type: Node, next: (part: Node | undefined) => Kinds): Kinds {
  if (Node.isUnionTypeNode(type)) return merge(type.getTypeNodes().map(next));
  if (Node.isIntersectionTypeNode(type)) return type.getTypeNodes().map(next).find(Boolean);
  if (Node.isParenthesizedTypeNode(type)) return next(type.getTypeNode());
  if (Node.isArrayTypeNode(type) || Node.isTupleTypeNode(type) || type.getText().startsWith('readonly '))
    return ['array'];
  if (Node.isFunctionTypeNode(type)) return ['function'];
  if (Node.isTypeLiteral(type)) return type.getCallSignatures().length > 0 ? ['function'] : ['object'];
  if (Node.isLiteralTypeNode(type)) return ofForm(type.getLiteral());
  if (type.isKind(SyntaxKind.StringKeyword) || Node.isTemplateLiteralTypeNode(type)) return ['string'];
  if (type.isKind(SyntaxKind.UndefinedKeyword)) return ['nothing'];
  if (!Node.isTypeReference(type)) return undefined;
  const definition = usages.definition(type.getTypeName());
  if (Node.isTypeAliasDeclaration(definition)) return next(definition.getTypeNode());
  if (Node.isTypeParameterDeclaration(definition)) return next(definition.getConstraint());
  if (Node.isInterfaceDeclaration(definition) || Node.isEnumDeclaration(definition)) return undefined;
  const name = Node.isImportSpecifier(definition) ? definition.getName() : type.getTypeName().getText();
  const kind = NAMED_TYPES.find(([names]) => names.test(name.replace(/^.*\./, '')))?.[1];
  return kind && [kind];
}

function ofCheckedType(type: Type, at: Node): Kinds {
  if (type.isUnion()) return merge(type.getUnionTypes().map((part) => ofCheckedType(part, at)));
  if (type.isAny() || type.isUnknown()) return /\b(Query|Mutation)Key$/.test(type.getText(at)) ? ['key'] : undefined;
  if (type.isUndefined() || type.isNull()) return ['nothing'];
  if (type.isString() || type.isStringLiteral() || type.isTemplateLiteral()) return ['string'];
  if (type.isArray() || type.isReadonlyArray() || type.isTuple()) return ['array'];
  if (type.getCallSignatures().length > 0) return ['function'];
  const constraint = type.getConstraint();
  if (constraint && constraint !== type) return ofCheckedType(constraint, at);
  if (type.isIntersection()) {
    const parts = type.getIntersectionTypes().map((part) => ofCheckedType(part, at));
    return parts.find((kinds) => !isOnly(kinds, 'object')) ?? merge(parts);
  }
  if (!type.isObject() || type.getProperties().length === 0) return undefined;
  return type.getNumberIndexType() && type.getProperty('length') ? ['array'] : ['object'];
}
