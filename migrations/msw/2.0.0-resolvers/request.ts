import { code, syntax } from 'depmigrate';
import {
  type BindingElement,
  type CallExpression,
  Node,
  type ObjectBindingPattern,
  type ParameterDeclaration,
} from 'ts-morph';
import { alwaysReturns, awaited, memberOf, standsAlone } from '../nodes.js';
import { isUsedAsText } from '../request-members.js';
import { castAt } from './body-type.js';
import { braced, separated } from './layout.js';
import { readBody } from './request-body.js';
import type { Later, Rewrite } from './rewrite.js';
import { repeats, shareValue } from './shared-value.js';
import type { BodyForm } from './types.js';

const METHOD = /^(json|text|arrayBuffer|clone|passthrough)$/;

export interface RequestForm extends BodyForm {
  /** The request's old members that are now keys of the parameter, beside `request`. */
  infoKeys: string[];
}

/** Points each use of the old request at the key of the new parameter that has taken its place. */
export function rewriteRequest(rewrite: Rewrite, parameter: ParameterDeclaration, form: RequestForm): void {
  const uses = syntax.references(parameter);
  const patterns = [parameter, ...uses.map((use) => syntax.outer(use).getParent())].flatMap((owner) =>
    Node.isParameterDeclaration(owner) || Node.isVariableDeclaration(owner)
      ? [owner.getNameNode()].filter(Node.isObjectBindingPattern)
      : [],
  );
  const reads = (key: string): Node[] =>
    uses.flatMap((use) => (memberOf(use)?.key === key ? memberOf(use)!.access : []));
  const bodyElements = patterns
    .flatMap((pattern) => pattern.getElements())
    .filter((one) => syntax.keyOf(one) === 'body');
  const takers = uses.filter((use) => METHOD.test(memberOf(use)?.key ?? '') || isUsedWhole(use));
  // The old body could be read any number of times, also by the handlers that a resolver leaves the request to.
  const fallsThrough = !alwaysReturns(rewrite.fn);
  const readsAgain = fallsThrough || takers.length > 0;
  const isReadAgain = (use: Node): boolean =>
    fallsThrough ||
    repeats(use, rewrite.fn) ||
    [...takers, ...reads('body'), ...bodyElements].some((other) => other.getPos() > use.getPos());
  const urls = [
    ...reads('url'),
    ...patterns.flatMap((one) => one.getElements()).filter((one) => syntax.keyOf(one) === 'url'),
  ];
  if (urls.length + Number(uses.some(isUsedWhole)) > 1) refuseChangedUrl(rewrite, parameter);
  const body = readBody(rewrite, [...reads('body'), ...bodyElements], { ...form, readsAgain });
  rewriteUrls(rewrite, reads('url'));
  for (const pattern of patterns) destructure(rewrite, pattern, form, body);
  for (const use of uses.filter((one) => !isDestructured(one))) {
    const { access, key } = memberOf(use) ?? {};
    const call = access && syntax.callOf(access);
    const infoKey = key === 'id' ? 'requestId' : form.infoKeys.find((one) => one === key);
    if (syntax.isWritten(use) || (access && syntax.isWritten(access))) {
      rewrite.refuse(use, 'The request is now a Fetch API Request, which cannot be assigned to.');
    } else if (infoKey) replaceWith(rewrite, access!, rewrite.field(infoKey));
    else if (key === 'passthrough' && call) rewrite.replace(call, () => `${rewrite.imported('passthrough', call)}()`);
    else if (key === 'passthrough') rewrite.refuse(use, 'Import passthrough from msw, and return passthrough().');
    else if (key !== 'url' && (key !== 'body' || !body)) {
      const name = rewrite.field('request');
      const isShorthand = Node.isShorthandPropertyAssignment(use.getParent());
      const value = call && /^(json|text|arrayBuffer)$/.test(key!) && isReadAgain(use) ? `${name}.clone()` : name;
      if (value !== use.getText()) replaceWith(rewrite, use, isShorthand ? `${use.getText()}: ${name}` : value);
      if (key === 'json' && call) keepJsonType(rewrite, call, form);
      if (key === 'clone' && call) rewrite.handedOn.push(call);
      if (!access && !isFetched(use)) rewrite.handedOn.push(use);
    }
  }
}

function replaceWith(rewrite: Rewrite, node: Node, text: string): void {
  rewrite.replace(node, () => text);
}

function isDestructured(use: Node): boolean {
  const variable = syntax.outer(use).getParent();
  return Node.isVariableDeclaration(variable) && Node.isObjectBindingPattern(variable.getNameNode());
}

function isUsedWhole(use: Node): boolean {
  return !memberOf(use) && !isDestructured(use);
}

/** Every read of `req.url` gave the same object, so a change to it showed in them all. */
function refuseChangedUrl(rewrite: Rewrite, from: ParameterDeclaration): void {
  const { usages } = rewrite.context;
  const setters = ['set', 'append', 'delete', 'sort'].map((name) => `url.searchParams.${name}`);
  const change =
    usages.trace(setters, { from })[0] ?? usages.trace('url.*', { from }).find(({ node }) => syntax.isWritten(node));
  if (change)
    rewrite.refuse(
      change.node,
      "This changes the request's URL, which is now a string. Make one new URL(request.url), and use it throughout.",
    );
}

function isFetched(use: Node): boolean {
  const call = use.getParent();
  return Node.isCallExpression(call) && /\bfetch$/.test(call.getExpression().getText());
}

function rewriteUrls(rewrite: Rewrite, reads: Node[]): void {
  if (reads.length === 0) return;
  const text = `${rewrite.field('request')}.url`;
  const parsed = reads.filter((read) => {
    const member = memberOf(read);
    const asText =
      member?.key === 'href' ? member.access : member?.key === 'toString' ? syntax.callOf(member.access) : undefined;
    const whole = asText ?? (isUsedAsText(read) && !member ? read : undefined);
    if (whole) replaceWith(rewrite, whole, text);
    return !whole;
  });
  const value = (): string => `new URL(${text})`;
  if (parsed.length < 2 || !shareValue(rewrite, parsed, { names: ['url', 'requestUrl'], value }))
    for (const read of parsed) rewrite.replace(read, value);
}

/** `req.json()` gave `any` or its type argument; `request.json()` takes none. */
function keepJsonType(rewrite: Rewrite, call: CallExpression, { bodyType }: RequestForm): void {
  const [given] = call.getTypeArguments();
  const type = given ?? castAt(rewrite, awaited(call), bodyType);
  if (!type) return;
  const awaiting = [call, ...call.getAncestors()].slice(0, 2).find(Node.isAwaitExpression);
  const plain = code`${call.getExpression()}()`;
  const cast = awaiting ? code`(await ${plain}) as ${type}` : code`${plain} as Promise<${type}>`;
  rewrite.replace(awaiting ?? call, () => (standsAlone(awaiting ?? call) ? cast : ['(', cast, ')']));
}

/** Takes apart `{ params, url, headers } = req`, whose keys now have three sources. */
function destructure(
  rewrite: Rewrite,
  pattern: ObjectBindingPattern,
  form: RequestForm,
  body: Later | undefined,
): void {
  const owner = pattern.getParent();
  const statement = Node.isVariableDeclaration(owner) ? owner.getVariableStatement() : undefined;
  const isParameter = Node.isParameterDeclaration(owner);
  const isOutermost = isParameter || statement?.getParent() === rewrite.fn.getBody();
  const declarators: Later[] = [];
  const kept: BindingElement[] = [];
  for (const element of pattern.getElements()) {
    const [key = '', target] = [syntax.keyOf(element), element.getNameNode()];
    const infoKey = key === 'id' ? 'requestId' : form.infoKeys.find((one) => one === key);
    if (
      !key ||
      element.getDotDotDotToken() ||
      METHOD.test(key) ||
      (element.hasInitializer() && /^(body|url|id)$/.test(key))
    ) {
      rewrite.refuse(element, 'Take this from the Fetch API Request that the function now gets as ({ request }).');
    } else if (infoKey && isOutermost && (isParameter || !/[=[]/.test(element.getText()))) {
      rewrite.bindings.push({ key: infoKey, code: infoKey === key ? element : [infoKey, ': ', target] });
    } else if (infoKey) {
      const source = rewrite.field(infoKey);
      declarators.push(() => [target, ' = ', source]);
    } else if (key === 'url') {
      const source = rewrite.field('request');
      declarators.push(() => [target, ` = new URL(${source}.url)`]);
    } else if (key === 'body' && body) declarators.push(() => [target, ' = ', body()]);
    else kept.push(element);
  }
  const source = kept.length > 0 ? rewrite.field('request') : '';
  if (source) declarators.unshift(() => [braced(kept), ' = ', source]);
  if (isParameter) {
    const isAssigned = pattern.getElements().some((element) => syntax.references(element).some(syntax.isWritten));
    rewrite.prologue.push(...declarators.map((make) => () => [isAssigned ? 'let ' : 'const ', make()]));
  } else if (declarators.length === 0) {
    rewrite.later(() => rewrite.context.edit.remove(statement?.getDeclarations().length === 1 ? statement : owner));
  } else {
    const separator = statement?.getDeclarations().length === 1 ? code`;\n${statement.getDeclarationKind()} ` : ', ';
    rewrite.replace(owner, () =>
      separated(
        declarators.map((make) => make()),
        separator,
      ),
    );
  }
}
