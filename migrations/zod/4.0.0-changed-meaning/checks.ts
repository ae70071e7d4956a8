import { code, syntax, versions } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { propertyOf, valueAt } from '../literals.js';
import { factoryParams, hasBareCheck } from '../params.js';
import { chainEnd, hasStep } from '../schema.js';
import { CHECKS } from '../vocabulary.js';
import type { Zod } from '../zod.js';

const ADVICE = {
  base64url: 'base64url no longer accepts = as padding. If padded values must pass, use a regex.',
  offset:
    'An offset now needs its colon: +02:00 passes, and +0200 no longer does. If such values must pass, add the colon first.',
  infinity: 'z.number() no longer accepts Infinity. If it must pass, add .or(z.literal(Infinity)).',
  predicate:
    'Before zod 4.3, a type predicate in refine does not narrow the type. Upgrade further, or add .pipe(z.custom<T>()).',
  promise: 'A schema with z.promise must now be parsed with parseAsync. Better, await the value and parse that.',
  function: 'In zod 4.0 z.function() is no schema, so an object cannot hold it. Upgrade further, or use z.custom.',
  nonempty:
    'The type of a nonempty array is now T[], not [T, ...T[]]. Where the first item is relied on, use z.tuple([item], item).',
};

export function keepChecks(zod: Zod): void {
  const { usages, edit, report, target } = zod.context;
  for (const { name } of zod.methods(['uuid'])) edit.rename(name, 'guid');
  for (const { name, call, args } of zod.methods(['safe'])) {
    if (hasStep(zod.describe(chainEnd(call, CHECKS)), 'int')) continue;
    const message = args.map((argument) => [', ', argument]);
    const bounds = code`min(Number.MIN_SAFE_INTEGER${message}).max(Number.MAX_SAFE_INTEGER${message})`;
    edit.replace({ file: call, start: name.getStart(), end: call.getEnd() }, bounds);
  }
  for (const { name } of zod.methods(['base64url'])) report(name, ADVICE.base64url);
  for (const { name, args } of zod.methods(['datetime']))
    if (valueAt(args[0], 'offset')?.getText() === 'true') report(name, ADVICE.offset);
  for (const { name, args } of zod.methods(['max', 'min', 'lte', 'gte']))
    if (/Infinity|_INFINITY/.test(args[0]?.getText() ?? '')) report(name, ADVICE.infinity);
  for (const { name, args } of versions.isAtLeast(target, '4.3.0') ? [] : zod.methods(['refine']))
    if (args[0] && usages.definition(args[0]).getFirstChildByKind(SyntaxKind.TypePredicate))
      report(name, ADVICE.predicate);
  for (const { call } of zod.calls(['promise'])) report(call, ADVICE.promise);
  for (const { call } of versions.isAtLeast(target, '4.1.0') ? [] : zod.calls(['function']))
    if (Node.isPropertyAssignment(chainEnd(call).getParent())) report(call, ADVICE.function);
}

/** A factory's `message` was only for a wrong type. From 4.5 it also stands in for the checks that have none. */
export function keepMessagesOffChecks(zod: Zod): void {
  const { edit, target } = zod.context;
  for (const { path, call, params } of versions.isAtLeast(target, '4.5.0') ? factoryParams(zod) : []) {
    const message = valueAt(params, 'message');
    if (!message || !/^(coerce\.)?(string|number|bigint|array|set|object)$/.test(path) || !hasBareCheck(call)) continue;
    const issue = syntax.freeName(message, 'issue');
    const error = code`error: (${issue}) => (${issue}.code === 'invalid_type' ? ${message} : undefined)`;
    edit.replace(propertyOf(params, 'message')!, error);
  }
}

/** Only the type has changed, which matters where code near the schema's name takes a first item or wants a tuple. */
export function reportNonempty(zod: Zod): void {
  const { filesWith, report } = zod.context;
  for (const { name, call, receiver } of zod.methods(['nonempty'])) {
    if (!syntax.isTypeScript(call) || zod.describe(receiver).name !== 'array') continue;
    const holder = call.getFirstAncestor((node) => syntax.keyOf(node) !== undefined && !Node.isExpression(node));
    const key = (holder && syntax.keyOf(holder)) ?? '';
    const texts = (key ? filesWith(key) : [call.getSourceFile()]).map((file) => file.getFullText());
    // A field keeps its name in the parsed data, while a schema's name is lost at `parse`.
    const lines = texts.flatMap((text) => text.split('\n'));
    const reads = Node.isPropertyAssignment(holder) ? lines.filter((line) => line.includes(key)) : lines;
    const takesFirst = reads.some((line) => /\[0\]|\b(const|let) \[.*\] =(?! use[A-Z])/.test(line));
    if (takesFirst || texts.some((text) => /, \.\.\.[\w.<>]+\[\]\]|NonEmpty/.test(text))) report(name, ADVICE.nonempty);
  }
}
