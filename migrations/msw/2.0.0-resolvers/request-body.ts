import { type Code, type MigrationContext, code } from 'depmigrate';
import { Node, type ParameterDeclaration } from 'ts-morph';
import { memberOf } from '../nodes.js';
import { cast, castAt, replaceRead } from './body-type.js';
import { getsForms, usesOf } from './body-uses.js';
import type { Conversion } from './conversion.js';
import { repeats, shareValue } from './shared-value.js';
import type { BodyForm } from './types.js';

const ADVICE =
  'The body is no longer parsed for you: request.body is a stream. Use await request.json(), .text() or .formData(), whichever the client sends.';

/** What the body is read as. `optional` is JSON that may be missing; the last two go by the content type. */
type Format = 'text' | 'json' | 'optional' | 'json or text' | 'json or form';

/**
 * Rewrites the reads of `req.body`, which was parsed by its content type, and still is unless its use shows what it holds.
 * It gives the code for those that are binding elements. If it gives none, they stay reads of `body`, with a finding.
 */
export function readBody(
  conversion: Conversion,
  reads: Node[],
  form: BodyForm & { readsAgain: boolean },
): Code | undefined {
  if (reads.length === 0) return undefined;
  const { fn } = conversion;
  const format = formatOf(conversion, reads, form);
  const accesses = reads.filter((read) => !Node.isBindingElement(read));
  const canShare =
    Node.isBlock(fn.getBody()) && conversion.canAwait(fn.getParameters()[0]!) && accesses.length === reads.length;
  const canInline = reads.every((read) => conversion.canAwait(read) && !startsStatement(read));
  if (!format || !(canShare || canInline)) {
    for (const read of reads) conversion.findings.push([read, ADVICE]);
    return undefined;
  }
  const isRepeated = reads.length > 1 || reads.some((read) => repeats(read, fn));
  const isShared = canShare && (isRepeated || !canInline);
  const copy = form.readsAgain || /\.fetch\(/.test(fn.getText()) || (isRepeated && !isShared) ? '.clone()' : '';
  const plain = readAs(format, { request: conversion.field('request'), copy });
  // Only json() itself has the type that the handler gives its body.
  const ownType = format === 'json' ? undefined : form.handlerType;
  const type = format === 'text' ? undefined : (ownType ?? form.bodyType);
  conversion.needsAsync = true;
  if (isShared) shareValue(conversion, reads, { names: ['body', 'requestBody'], value: cast(plain, type) });
  else for (const read of accesses) replaceRead(conversion, read, cast(plain, castAt(conversion, read, type)));
  return cast(plain, type);
}

/** Undefined if no short expression gives what the old body was. */
function formatOf(conversion: Conversion, reads: Node[], form: BodyForm): Format | undefined {
  const uses = new Set(reads.flatMap(usesOf));
  const isObject = form.isObject === true || uses.has('object');
  if (uses.has('compared')) return undefined;
  if (uses.has('text')) return isObject ? undefined : 'text';
  const forms = uses.has('nested') ? 'never' : getsForms(conversion, form.handlers ?? []);
  if (uses.has('present')) return isObject && forms === 'never' ? 'optional' : undefined;
  if (forms === 'never') return isObject ? 'json' : 'json or text';
  return forms === 'maybe' && isObject ? 'json or form' : undefined;
}

function readAs(format: Format, { request, copy }: { request: string; copy: string }): Code {
  const read = (method: string): string => `await ${request}${copy}.${method}()`;
  if (format === 'json' || format === 'text') return read(format);
  if (format === 'optional') return `${read('json')}.catch(() => undefined)`;
  const other = format === 'json or text' ? read('text') : `Object.fromEntries(${read('formData')})`;
  return code`${request}.headers.get('content-type')?.includes('json') ? ${read('json')} : ${other}`;
}

/** In a resolver of the new form: the reads of `request.body` that still take it for parsed. */
export function reportStreamReads({ usages, report }: MigrationContext, info: ParameterDeclaration): void {
  const text = info.getParent().getText();
  if (!/\bbody\b/.test(text) || /\.(getReader|pipeTo|pipeThrough|tee)\b/.test(text)) return;
  for (const { node, direct } of usages.trace('request.body', { from: info })) {
    const isParsed = usesOf(node).some((use) => use === 'object' || use === 'text');
    if (direct && isParsed && !/^(cancel|locked|values)$/.test(memberOf(node)?.key ?? '')) report(node, ADVICE);
  }
}

/** Without semicolons, a parenthesis there would continue the line above. */
function startsStatement(node: Node): boolean {
  return node.getFirstAncestor(Node.isExpressionStatement)?.getStart() === node.getStart();
}
