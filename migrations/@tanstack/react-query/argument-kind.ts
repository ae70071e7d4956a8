import { type MigrationContext, type ValueKind, syntax } from 'depmigrate';
import { Node, type Type } from 'ts-morph';
import { declaredType, partsOf } from './declared-type.js';

/** `key` is a value that is only known by its type, `QueryKey`: an array since version 4, and a string too before it. */
export type Kind = ValueKind | 'key';

/** All that a value can be. Undefined when that is not known. */
export type Kinds = Kind[] | undefined;

const NAMED_TYPES: [RegExp, Kind][] = [
  [/^string$/, 'string'],
  [/^undefined$/, 'undefined'],
  [/^(\w+\.)?(Query|Mutation)Key$/, 'key'],
  [/^(\w+\.)?(Query|Mutation|Mutate)Function\b/, 'function'],
  [/^(\w+\.)?(\w*(Query|Mutation)\w*(Options|Filters)|Omit|Pick|Partial|QueryClient)\b/, 'object'],
];

/** Functions of the library, of tRPC, of React and of arrays, with what they give. */
const GIVES: [RegExp, Kind][] = [
  [/\b(queryOptions|infiniteQueryOptions|mutationOptions|(path|query|infiniteQuery)Filter|assign)$/, 'object'],
  [/\b(map|flatMap|filter|flat)$/, 'array'],
  [/\bstringify$/, 'string'],
  [/\buseCallback$/, 'function'],
];

/** What an expression can be: by the project's code, and as a last resort by the type checker, which is slow. */
export function kindsOf(context: MigrationContext, expression: Node, { asksChecker = true } = {}): Kinds {
  return ofCode(context, expression) ?? (asksChecker ? ofCheckedType(expression.getType(), expression) : undefined);
}

/** The arguments that are not seen to be keys. An object inside a key is the project's data, and holds no options. */
export function withoutKeys(context: MigrationContext, list: Node[]): Node[] {
  return list.filter((node) => !ofCode(context, node)?.some((kind) => kind === 'array' || kind === 'key'));
}

/** Whether a value is one of these kinds whenever it is there at all. */
export function isOnly(kinds: Kinds, ...wanted: Kind[]): boolean {
  const present = kinds?.filter((kind) => !isAbsent(kind)) ?? [];
  return present.length > 0 && present.every((kind) => wanted.includes(kind));
}

export function isAbsent(kind: Kind): boolean {
  return kind === 'undefined' || kind === 'null';
}

function merge(all: Kinds[]): Kinds {
  return all.length > 0 && all.every((kinds) => kinds !== undefined) ? [...new Set(all.flat())] : undefined;
}

function lookUp(table: [RegExp, Kind][], text: string): Kinds {
  return merge(table.filter(([pattern]) => pattern.test(text)).map(([, kind]) => [kind]));
}

function ofCode(context: MigrationContext, expression: Node, above: Node[] = []): Kinds {
  const { usages, values } = context;
  if (above.includes(expression)) return undefined;
  const next = (part: Node | undefined): Kinds => part && ofCode(context, part, [...above, expression]);
  const node = usages.definition(expression);
  if (Node.isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(node.getOperatorToken().getText()))
    return merge([next(node.getLeft())?.filter((kind) => !isAbsent(kind)), next(node.getRight())]);
  const known =
    ofAnnotation(context, declaredType(usages, expression)) ??
    merge(values.kinds(expression).map((kind) => kind && [kind])) ??
    (Node.isAsExpression(expression) ? ofAnnotation(context, expression.getTypeNode()) : undefined);
  if (known || !Node.isCallExpression(node)) return known ?? merge(values.possible(expression).map(next));
  const callee = node.getExpression();
  const fn = usages.definition(/\buseMemo$/.test(callee.getText()) ? (node.getArguments()[0] ?? callee) : callee);
  if (syntax.isFunction(fn))
    return merge(syntax.returnedBy(fn).map(next)) ?? ofAnnotation(context, fn.getReturnTypeNode());
  const isCopy = Node.isPropertyAccessExpression(callee) && /^(concat|slice)$/.test(callee.getName());
  return isCopy ? next(callee.getExpression()) : lookUp(GIVES, callee.getText());
}

/** The library's types go by name, since those that are installed may be another version's. */
function ofAnnotation(context: MigrationContext, type: Node | undefined, above: Node[] = []): Kinds {
  if (!type || above.includes(type)) return undefined;
  const part = partsOf(context.usages, type).find((one) => Node.isUnionTypeNode(one) || ofSimpleType(one));
  const kinds = Node.isUnionTypeNode(part)
    ? merge(part.getTypeNodes().map((one) => ofAnnotation(context, one, [...above, type])))
    : part && ofSimpleType(part);
  const owner = type.getParent();
  return Node.isQuestionTokenable(owner) && owner.hasQuestionToken() ? merge([kinds, ['undefined']]) : kinds;
}

function ofSimpleType(type: Node): Kinds {
  if (Node.isArrayTypeNode(type)) return ['array'];
  return Node.isFunctionTypeNode(type) ? ['function'] : lookUp(NAMED_TYPES, type.getText());
}

function ofCheckedType(type: Type, at: Node): Kinds {
  if (type.isUnion()) return merge(type.getUnionTypes().map((part) => ofCheckedType(part, at)));
  if (type.isAny() || type.isUnknown()) return /\b(Query|Mutation)Key$/.test(type.getText(at)) ? ['key'] : undefined;
  if (type.isUndefined() || type.isNull()) return ['undefined'];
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
