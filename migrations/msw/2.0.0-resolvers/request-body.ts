import { type Code, type MigrationContext, code } from 'depmigrate';
import { Node, type ParameterDeclaration } from 'ts-morph';
import { memberOf, standsAlone } from '../nodes.js';
import { castAt } from './body-type.js';
import { getsForms, usesOf } from './body-uses.js';
import type { Later, Rewrite } from './rewrite.js';
import { repeats, shareValue } from './shared-value.js';
import type { BodyForm } from './types.js';

const ADVICE =
  'The body is no longer parsed for you: request.body is a stream. Use await request.json(), .text() or .formData(), whichever the client sends.';
const STREAM_MEMBER = /^(getReader|pipeTo|pipeThrough|tee|cancel|locked|values)$/;

/** What the body is read as. `optional` is JSON that may be missing; the last two go by the content type. */
type Format = 'text' | 'json' | 'optional' | 'json or text' | 'json or form';

/**
 * Rewrites the reads of `req.body`, which was parsed by its content type, and still is unless its use shows what it holds.
 * It gives the code for those that are binding elements. If it gives none, they stay reads of `body`, with a finding.
 */
export function readBody(rewrite: Rewrite, reads: Node[], form: BodyForm & { readsAgain: boolean }): Later | undefined {
  if (reads.length === 0) return undefined;
  const { context, fn } = rewrite;
  const format = formatOf(context, reads, form);
  const accesses = reads.filter((read) => !Node.isBindingElement(read));
  const canShare =
    Node.isBlock(fn.getBody()) && rewrite.canAwait(fn.getParameters()[0]!) && accesses.length === reads.length;
  const canInline = reads.every((read) => rewrite.canAwait(read) && !startsStatement(read));
  if (!format || !(canShare || canInline)) {
    for (const read of reads) rewrite.later(() => context.report(read, ADVICE));
    return undefined;
  }
  const isRepeated = reads.length > 1 || reads.some((read) => repeats(read, fn));
  const isShared = canShare && (isRepeated || !canInline);
  const copy = form.readsAgain || /\.fetch\(/.test(fn.getText()) || (isRepeated && !isShared) ? '.clone()' : '';
  const request = rewrite.field('request');
  const plain = readAs(format, { request, copy });
  // Only json() itself has the type that the handler gives its body.
  const ownType = format === 'json' || format === 'text' ? undefined : form.handlerType;
  const type = format === 'text' ? undefined : (ownType ?? form.bodyType);
  const cast = (to: Code | undefined): Code => (to ? code`(${plain}) as ${to}` : plain);
  rewrite.needsAsync = true;
  if (isShared) shareValue(rewrite, reads, { names: ['body', 'requestBody'], value: () => cast(type) });
  for (const access of isShared ? [] : accesses) {
    const value = cast(castAt(rewrite, access, type));
    rewrite.replace(access, () => (standsAlone(access) ? value : ['(', value, ')']));
  }
  return () => cast(type);
}

/** Undefined if no short expression gives what the old body was. */
function formatOf(context: MigrationContext, reads: Node[], form: BodyForm): Format | undefined {
  const uses = new Set(reads.flatMap(usesOf));
  const isObject = form.isObject === true || uses.has('object');
  if (uses.has('compared')) return undefined;
  if (uses.has('text')) return isObject ? undefined : 'text';
  const forms = uses.has('nested') ? 'never' : getsForms(context, form.handlers ?? []);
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
  if (!/\bbody\b/.test(info.getParent().getText())) return;
  for (const { node, direct } of usages.trace('request.body', { from: info })) {
    if (!direct || STREAM_MEMBER.test(memberOf(node)?.key ?? '')) continue;
    const isStream = /\.(getReader|pipeTo|pipeThrough|tee)\b/.test(info.getParent().getText());
    if (!isStream && usesOf(node).some((use) => use === 'object' || use === 'text')) report(node, ADVICE);
  }
}

function startsStatement(node: Node): boolean {
  return node.getFirstAncestor(Node.isExpressionStatement)?.getStart() === node.getStart();
}
