import { ts } from 'ts-morph';
import { assignedTo, inner, isAssignment, isWritten, keyOf, outer } from '../../syntax/nodes.js';
import { resolveReference, writesTo } from '../../syntax/references.js';
import { ITEM } from '../progress.js';
import type { Tracer } from '../tracer.js';
import { type Value, doubted, indirect, wrapInLiteral } from '../value.js';

/** An access gives `member` of `holder`. If the code writes to it there, that is noted. */
export function noteWrite(tracer: Tracer, access: ts.Node, holder: Value, member: Value | undefined): void {
  if (!member || !isWritten(access)) return;
  tracer.overwrite(holder, isAssignment(outer(access).parent) ? assignedTo(access) : undefined, member);
}

/** `value` goes to code that is not followed, which can change `writable` and each literal inside it. */
export function handOver(tracer: Tracer, node: ts.Node, value: Value, writable = value): void {
  tracer.escape(node, value);
  for (let held = writable; held.box?.isLiteral && !held.hidden.includes(held.wraps[0]!); held = held.box.content)
    tracer.overwrite(held, undefined, held);
}

/**
 * `value` is put into an object or array under `key`. Only a variable that starts as a literal is known to have had
 * nothing else there, and to go by no name that the trace will not come by.
 */
export function store(tracer: Tracer, place: { holder: ts.Node; key: string; source: ts.Node }, value: Value): void {
  const { key, source } = place;
  const holder = inner(place.holder);
  const name = ts.isIdentifier(holder) ? resolveReference(holder)?.names[0] : undefined;
  if (!name || !ts.isVariableDeclaration(name.parent)) return handOver(tracer, source, value);
  const literal = name.parent.initializer && writesTo(name).length === 0 ? inner(name.parent.initializer) : undefined;
  const first = literal && firstContents(literal, key);
  if (!first) handOver(tracer, source, value);
  const held = wrapInLiteral(indirect(first ? value : doubted(value)), key);
  for (const content of first ?? []) held.box!.writes.push({ source: content, expected: value });
  tracer.follow('binding', name, held);
}

/** What a literal may have under a key. Undefined for anything that is no literal. */
function firstContents(literal: ts.Node, key: string): readonly ts.Node[] | undefined {
  if (ts.isArrayLiteralExpression(literal)) return key === ITEM ? literal.elements : [];
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  return literal.properties
    .filter(({ name }) => (keyOf(name) ?? key) === key)
    .map((property) => (ts.isPropertyAssignment(property) ? property.initializer : (property.name ?? property)));
}
