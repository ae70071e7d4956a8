import { type Code, type MigrationContext, syntax } from 'depmigrate';
import { type CallExpression, Node, SyntaxKind } from 'ts-morph';
import type { Default, Method } from './method.js';
import { mayBeMissing, orElse } from './missing.js';
import { type Arguments, isNullish } from './read-arguments.js';

/** Makes a call's arguments one object, with the new keys and the old defaults. False, with no edit, if it cannot. */
export function writeArguments(
  context: MigrationContext,
  call: CallExpression,
  given: Arguments,
  plan: Method,
): boolean {
  const { edit, editKeys } = context;
  const { args, form, options, literal, isOpen } = given;
  const { positional = [], keys = {}, defaults = {} } = plan;
  const dropped = form === 'positional' ? args.slice(positional.length) : [];
  const named = Object.entries(options).filter(([, value]) => !dropped.includes(value));
  const nameOf = (key: string): string => keys[key]?.to ?? key;
  const written = (value: Default): Code =>
    typeof value === 'string' ? edit.quote(call, value) : Array.isArray(value) ? value : String(value);
  // A default in front of a spread that always has the key would be a type error.
  const isGiven = (name: string): boolean =>
    named.some(([key]) => nameOf(key) === name) ||
    (isOpen && args.at(-1)!.getType().getProperty(name)?.isOptional() === false);
  const added = Object.entries(defaults)
    .filter(([name]) => !isGiven(name))
    .map(([name, value]): Item => ({ code: [`${name}: `, written(value)] }));
  const filled = new Map<Node, Code>();
  for (const [key, value] of named) {
    const fallback = defaults[nameOf(key)];
    if (fallback !== undefined && mayBeMissing(context, value)) filled.set(value, orElse(value, written(fallback)));
  }

  const changed = named.filter(([key, value]) => !args.includes(value) && (keys[key] || filled.has(value)));
  if ((changed.length > 0 && !literal) || dropped.some(syntax.hasEffects)) return false;
  for (const [key, value] of changed) {
    if (filled.has(value)) edit.replace(value.getParentOrThrow(), [`${nameOf(key)}: `, filled.get(value)!]);
    else editKeys(literal!, { keys: { [key]: keys[key]! } });
  }

  if (form === 'object' && literal) {
    for (const { code } of added) edit.insertInto(literal, code, isOpen ? 0 : undefined);
  } else if (plan.staysBare && form === 'positional' && args.length === 1 && added.length === 0) {
    for (const [value, filling] of filled) edit.replace(value, filling);
  } else if (form === 'positional' || added.length > 0) {
    const names = form === 'object' ? ['...'] : positional;
    const kept = args.slice(0, names.length).flatMap((argument, index): Item[] => {
      const [name, value] = [names[index]!, filled.get(argument) ?? argument];
      if (isNullish(argument)) return [];
      if (name === '...') return literal?.getProperties().map((code) => ({ code })) ?? [{ code: ['...', argument] }];
      return [{ argument, code: Node.isNode(value) && value.getText() === name ? value : [`${name}: `, value] }];
    });
    gather(context, call, isOpen || form === 'object' ? [...added, ...kept] : [...kept, ...added]);
  }
  return true;
}

/** A property, and the argument that it was. */
interface Item {
  code: Code;
  argument?: Node;
}

/** Replaces the arguments with an object, keeping the line breaks and comments between them. */
function gather({ edit }: MigrationContext, call: CallExpression, items: Item[]): void {
  const [args, text] = [call.getArguments(), call.getSourceFile().getFullText()];
  const [start, end] = [call.getFirstChildByKindOrThrow(SyntaxKind.OpenParenToken).getEnd(), call.getEnd() - 1];
  const pad = /\bimport\s*\{\w/.test(text) ? '' : ' ';
  const gapBefore = (node?: Node): string => (node ? text.slice(node.getPos(), node.getStart()) : '');
  const lineBreak = /\r?\n[ \t]*$/.exec(gapBefore(args[0]))?.[0];
  const properties = items.map(({ code, argument }, index): Code => {
    const gap = /[\n/]/.test(gapBefore(argument)) ? gapBefore(argument) : lineBreak;
    return [index > 0 ? ',' : '', gap ?? (index > 0 ? ' ' : pad), code];
  });
  const tail = text.slice(args.at(-1)?.getEnd() ?? start, end);
  const object = ['{', properties, tail.trim() || lineBreak ? tail : pad, '}'];
  edit.replace({ file: call, start, end }, items.length > 0 ? object : '');
}
