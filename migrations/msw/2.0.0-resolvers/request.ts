import { type Code, code, syntax } from 'depmigrate';
import { type BindingElement, Node, type ObjectBindingPattern, type ParameterDeclaration } from 'ts-morph';
import { isUsedWhole, keysRead, memberOf, patternOf } from '../nodes.js';
import { alwaysReturns } from './always-returns.js';
import { keepJsonType } from './body-type.js';
import type { Conversion } from './conversion.js';
import { braced, separated } from './layout.js';
import { readBody } from './request-body.js';
import { rewriteUrls } from './request-url.js';
import type { BodyForm } from './types.js';

const READER = /^(json|text|arrayBuffer)$/;
const METHOD = /^(json|text|arrayBuffer|clone|passthrough)$/;

interface RequestForm extends BodyForm {
  /** The request's old members that are now keys of the parameter, beside `request`. */
  infoKeys: string[];
}

/** Points each use of the old request at the key of the new parameter that has taken its place. */
export function rewriteRequest(conversion: Conversion, parameter: ParameterDeclaration, form: RequestForm): void {
  const { fn, edit } = conversion;
  const uses = syntax.references(parameter);
  const reads = (wanted: string): Node[] =>
    keysRead(parameter).flatMap(({ access, key }) => (key === wanted ? access : []));
  const takers = uses.filter((use) => METHOD.test(memberOf(use)?.key ?? '') || isUsedWhole(use));
  // `req.body` could be read any number of times, and each handler that the request was left to had a body of its own.
  const fallsThrough = !alwaysReturns(fn);
  const rereads = [...takers.filter((use) => !READER.test(memberOf(use)?.key ?? '')), ...reads('body')];
  const isReadAgain = (use: Node): boolean => fallsThrough || rereads.some((other) => other.getPos() > use.getPos());
  const body = readBody(conversion, reads('body'), { ...form, readsAgain: fallsThrough || takers.length > 0 });
  rewriteUrls(conversion, parameter, reads('url'));
  for (const pattern of [parameter, ...uses].flatMap((use) => patternOf(use) ?? []))
    destructure(conversion, pattern, form, body);
  for (const use of uses.filter((one) => !patternOf(one))) {
    const { access, key = '' } = memberOf(use) ?? {};
    const [call, infoKey] = [access && syntax.callOf(access), infoKeyOf(key, form)];
    if (syntax.isWritten(access ?? use))
      conversion.refuse(use, 'The request is now a Fetch API Request, which cannot be assigned to.');
    else if (infoKey) edit.replace(access!, conversion.field(infoKey));
    else if (key === 'passthrough' && call) edit.replace(call, `${conversion.imported('passthrough', call)}()`);
    else if (key === 'passthrough') conversion.refuse(use, 'Import passthrough from msw, and return passthrough().');
    else if (key !== 'url' && (key !== 'body' || !body)) {
      const copy = call && READER.test(key) && isReadAgain(use) ? '.clone()' : '';
      const request = conversion.field('request') + copy;
      if (request !== use.getText()) edit.replaceExpression(use, request);
      if (key === 'json' && call) keepJsonType(conversion, call, form.bodyType);
      if (key === 'clone' && call) conversion.handedOn.push(call);
      if (!access && !isFetched(use)) conversion.handedOn.push(use);
    }
  }
}

function infoKeyOf(key: string, { infoKeys }: RequestForm): string | undefined {
  return key === 'id' ? 'requestId' : infoKeys.find((one) => one === key);
}

function isFetched(use: Node): boolean {
  const call = use.getParent();
  return Node.isCallExpression(call) && /\bfetch$/.test(call.getExpression().getText());
}

/** Takes apart `{ params, url, headers } = req`, whose keys now have three sources. */
function destructure(conversion: Conversion, pattern: ObjectBindingPattern, form: RequestForm, body?: Code): void {
  const owner = pattern.getParent();
  const statement = Node.isVariableDeclaration(owner) ? owner.getVariableStatement() : undefined;
  const isParameter = Node.isParameterDeclaration(owner);
  const isOutermost = statement?.getParent() === conversion.fn.getBody();
  const declarators: Code[] = [];
  const kept: BindingElement[] = [];
  for (const element of pattern.getElements()) {
    const [key = '', target] = [syntax.keyOf(element), element.getNameNode()];
    const infoKey = infoKeyOf(key, form);
    const losesDefault = element.hasInitializer() && /^(body|url|id)$/.test(key);
    if (!key || element.getDotDotDotToken() || METHOD.test(key) || losesDefault)
      conversion.refuse(element, 'Take this from the Fetch API Request that the function now gets as ({ request }).');
    else if (infoKey && (isParameter || (isOutermost && !/[=[]/.test(element.getText()))))
      conversion.bindings.push({ key: infoKey, code: infoKey === key ? element : [infoKey, ': ', target] });
    else if (infoKey) declarators.push([target, ' = ', conversion.field(infoKey)]);
    else if (key === 'url') declarators.push([target, ` = new URL(${conversion.field('request')}.url)`]);
    else if (key === 'body' && body) declarators.push([target, ' = ', body]);
    else kept.push(element);
  }
  if (kept.length > 0) declarators.unshift([braced(kept), ' = ', conversion.field('request')]);
  const alone = statement?.getDeclarations().length === 1 ? statement : undefined;
  if (isParameter) {
    const isAssigned = pattern.getElements().flatMap(syntax.references).some(syntax.isWritten);
    conversion.prologue.push(...declarators.map((declarator) => [isAssigned ? 'let ' : 'const ', declarator]));
  } else if (declarators.length === 0) conversion.edit.remove(alone ?? owner);
  else conversion.edit.replace(owner, separated(declarators, alone ? code`;\n${alone.getDeclarationKind()} ` : ', '));
}
