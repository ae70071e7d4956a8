import { syntax } from 'depmigrate';
import { Node, type ParameterDeclaration } from 'ts-morph';
import { isUsedWhole, memberOf } from '../nodes.js';
import { isUsedAsText } from '../request-members.js';
import type { Conversion } from './conversion.js';
import { shareValue } from './shared-value.js';

const SETTERS = ['set', 'append', 'delete', 'sort'].map((name) => `url.searchParams.${name}`);
const CHANGED =
  "This changes the request's URL, which is now a string. Make one new URL(request.url), and use it throughout.";

/** Parses `url` where it is used as a `URL`. Reads that are binding elements are left to the caller. */
export function rewriteUrls(conversion: Conversion, request: ParameterDeclaration, reads: Node[]): void {
  // Every read gave the same object, so a change to it showed in the others, and wherever the request went.
  const isShared = reads.length + Number(syntax.references(request).some(isUsedWhole)) > 1;
  const change = isShared && findChange(conversion, request);
  if (change) return conversion.refuse(change, CHANGED);
  const accesses = reads.filter((read) => !Node.isBindingElement(read));
  if (accesses.length === 0) return;
  const text = `${conversion.field('request')}.url`;
  for (const whole of accesses.flatMap((read) => asText(read) ?? [])) conversion.edit.replace(whole, text);
  const [parsed, value] = [accesses.filter((read) => !asText(read)), `new URL(${text})`];
  if (parsed.length < 2 || !shareValue(conversion, parsed, { names: ['url', 'requestUrl'], value }))
    for (const read of parsed) conversion.edit.replace(read, value);
}

/** The expression around a read that gives the URL as a string. */
function asText(read: Node): Node | undefined {
  const member = memberOf(read);
  if (!member) return isUsedAsText(read) ? read : undefined;
  if (member.key === 'toString') return syntax.callOf(member.access);
  return member.key === 'href' ? member.access : undefined;
}

function findChange({ context: { usages } }: Conversion, from: Node): Node | undefined {
  const written = usages.trace('url.*', { from }).filter(({ node, direct }) => direct && syntax.isWritten(node));
  return [...usages.trace(SETTERS, { from }), ...written][0]?.node;
}
