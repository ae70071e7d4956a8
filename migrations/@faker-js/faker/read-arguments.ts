import { type MigrationContext, syntax } from 'depmigrate';
import { type CallExpression, Node, type ObjectLiteralExpression, SyntaxKind } from 'ts-morph';
import type { Method } from './method.js';

/** The arguments of one call as named options, however they are passed. */
export interface Arguments {
  args: Node[];
  /** `unknown` is a spread, or one argument that may be of either form. */
  form: 'none' | 'positional' | 'object' | 'unknown';
  options: Record<string, Node>;
  /** The object that holds options, if it is written in the call. */
  literal?: ObjectLiteralExpression;
  /** There may be more options than are seen. */
  isOpen: boolean;
}

export const NO_ARGUMENTS: Arguments = { args: [], form: 'none', options: {}, isOpen: false };

export function readArguments(context: MigrationContext, call: CallExpression, method: Method): Arguments {
  const args = call.getArguments();
  const form = formOf(context, args, method);
  const given: Arguments = { args, form, options: {}, isOpen: false };
  const names = form === 'object' ? ['...'] : form === 'positional' ? (method.positional ?? []) : [];
  for (const [index, name] of names.entries()) {
    const argument = args[index];
    if (!argument || isNullish(argument)) continue;
    if (name === '...') readObject(given, argument, context.usages.definition(argument));
    else given.options[name] = argument;
  }
  return given;
}

function readObject(given: Arguments, argument: Node, definition: Node): void {
  const object = definition.asKind(SyntaxKind.ObjectLiteralExpression);
  given.isOpen = !object;
  if (object === syntax.inner(argument)) given.literal = object;
  for (const property of object?.getProperties() ?? []) {
    const [key, value] = [syntax.keyOf(property), syntax.valueOf(property)];
    if (key && value) given.options[key] = value;
    else given.isOpen = true;
  }
}

function formOf(context: MigrationContext, args: Node[], { positional, isNeverObject }: Method): Arguments['form'] {
  const [first, second] = args;
  if (!first) return 'none';
  if (args.some(Node.isSpreadElement)) return 'unknown';
  if (second || isNeverObject || isNullish(first)) return 'positional';
  const isOptions = !positional || isObject(context, first);
  return isOptions === undefined ? 'unknown' : isOptions ? 'object' : 'positional';
}

/** Undefined if it cannot be told. The type checker is slow, so it is asked last. */
export function isObject({ values }: MigrationContext, argument: Node): boolean | undefined {
  const kinds = values.kinds(argument).filter((kind) => kind !== 'undefined' && kind !== 'null');
  if (kinds.length > 0 && kinds.every((kind) => kind === 'object')) return true;
  if (kinds.every((kind) => kind && kind !== 'object') || values.possible(argument).every(isPlain)) return false;
  const type = argument.getType().getNonNullableType();
  const types = type.isUnion() ? type.getUnionTypes() : [type];
  if (types.some((one) => one.isAny() || one.isUnknown() || one.isTypeParameter() || one.isNever())) return undefined;
  const verdicts = new Set(types.map((one) => one.isObject() && !one.isArray() && !one.isTuple()));
  return verdicts.size === 1 ? verdicts.has(true) : undefined;
}

/** A literal, a sum, or a call that gives one of faker's numbers or names. */
function isPlain(node: Node): boolean {
  if (Node.isBinaryExpression(node)) return node.getOperatorToken().getText() === '+';
  if (!Node.isCallExpression(node)) return Node.isLiteralExpression(node);
  return /faker\w*\.(datatype\.number|number\.\w+|(name|person)\.\w+Name)$/i.test(node.getExpression().getText());
}

export function isNullish(node: Node): boolean {
  return /^(undefined|null|void 0)$/.test(syntax.inner(node).getText());
}
