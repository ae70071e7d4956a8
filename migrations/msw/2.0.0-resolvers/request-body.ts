import { type Code, type MigrationContext, code, syntax } from 'depmigrate';
import { Node, type ParameterDeclaration } from 'ts-morph';
import { memberOf, standsAlone } from '../nodes.js';
import type { Later, Rewrite } from './rewrite.js';
import { repeats, shareValue } from './shared-value.js';

const ADVICE =
  'The body is no longer parsed for you: request.body is a stream. Use await request.json(), .text() or .formData(), whichever the client sends.';
const STREAM_MEMBER = /^(getReader|pipeTo|pipeThrough|tee|cancel|locked|values)$/;

/** How one place uses the body. `unknown` suits text and JSON alike; `tested` allows for there being none. */
type Use = 'object' | 'text' | 'tested' | 'unknown';

/**
 * Rewrites the reads of `req.body`, which was parsed by its content type, and still is unless its use shows what it holds.
 * It gives the code for those that are binding elements. If it gives none, they stay reads of `body`, with a finding.
 */
export function readBody(
  rewrite: Rewrite,
  reads: Node[],
  form: { bodyType?: Code; isObject?: boolean; readsAgain: boolean },
): Later | undefined {
  if (reads.length === 0) return undefined;
  const { context, fn } = rewrite;
  const uses = new Set(reads.flatMap((read) => usesOf(read)));
  if (form.isObject) uses.add('object');
  const method = uses.has('text') ? 'text' : uses.has('object') ? 'json' : undefined;
  const isKnown = !uses.has('tested') && (method === 'text' ? !uses.has('object') : !sendsForms(context));
  const accesses = reads.filter((read) => !Node.isBindingElement(read));
  const canShare =
    Node.isBlock(fn.getBody()) && rewrite.canAwait(fn.getParameters()[0]!) && accesses.length === reads.length;
  const canInline = reads.every((read) => rewrite.canAwait(read) && !startsStatement(read));
  if (!isKnown || !(canShare || canInline)) {
    for (const read of reads) rewrite.later(() => context.report(read, ADVICE));
    return undefined;
  }
  const isRepeated = reads.length > 1 || reads.some((read) => repeats(read, fn));
  const isShared = canShare && (isRepeated || !canInline);
  const copy = form.readsAgain || /\.fetch\(/.test(fn.getText()) || (isRepeated && !isShared) ? '.clone()' : '';
  const request = rewrite.field('request');
  const read = (name: string): Code => `await ${request}${copy}.${name}()`;
  const plain = method
    ? read(method)
    : code`${request}.headers.get('content-type')?.includes('json') ? ${read('json')} : ${read('text')}`;
  const type = method === 'text' ? undefined : form.bodyType;
  const value = (): Code => (type ? code`(${plain}) as ${type}` : plain);
  rewrite.needsAsync = true;
  if (isShared) shareValue(rewrite, reads, { names: ['body', 'requestBody'], value });
  for (const access of isShared ? [] : accesses) {
    const own = Node.isAsExpression(access.getParent()) ? (): Code => plain : value;
    rewrite.replace(access, () => (standsAlone(access) ? own() : ['(', own(), ')']));
  }
  return value;
}

/** A statement that began with a parenthesis could continue the one before it. */
function startsStatement(node: Node): boolean {
  return node.getFirstAncestor(Node.isExpressionStatement)?.getStart() === node.getStart();
}

/** A multipart body was parsed into an object too, so its members do not show that a body is JSON. */
function sendsForms({ filesWith }: MigrationContext): boolean {
  return filesWith('new FormData(', 'multipart/form-data').length > 0;
}

function usesOf(node: Node): Use[] {
  if (Node.isBindingElement(node)) return usesOfName(node.getNameNode());
  const whole = syntax.outer(node);
  const [parent, member] = [whole.getParentOrThrow(), memberOf(node)];
  if (member) return [useOfMember(member.key)];
  if (Node.isVariableDeclaration(parent)) return usesOfName(parent.getNameNode());
  if (Node.isSpreadAssignment(parent)) return ['object'];
  if (Node.isCallExpression(parent) && parent.getExpression().getText() === 'JSON.parse') return ['text'];
  const isTest = Node.isBinaryExpression(parent)
    ? parent.getOperatorToken().getText() !== '='
    : /^(If|PrefixUnary|TypeOf|Conditional)/.test(parent.getKindName());
  return [isTest ? 'tested' : 'unknown'];
}

/** `body.search` may be a field, and `body.includes` an array's. */
function useOfMember(key: string): Use {
  if (!(key in String.prototype)) return 'object';
  return /^(split|trim|startsWith|endsWith|toLowerCase|toUpperCase)$/.test(key) ? 'text' : 'unknown';
}

function usesOfName(name: Node): Use[] {
  return Node.isIdentifier(name) ? syntax.references(name).flatMap(usesOf) : ['object'];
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
