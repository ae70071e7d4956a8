import { STATUS_CODES } from 'node:http';
import { type MigrationContext, code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handlers } from '../handlers.js';
import { type MethodCall, methodCalls } from '../method-calls.js';
import { parameterOf } from '../signatures.js';

const STATUS = /^[1-9]\d\d$/;
const NAMED_AS_STATUS = /\bstatusCode$|^(err|error)\.status$|^\w*[sS]tatus(Codes?)?\.[A-Z_]+$/;

export function migrateResponses(handlers: Handlers): void {
  const { context } = handlers;
  const names = ['send', 'json', 'jsonp', 'redirect', 'location', 'status', 'sendStatus', 'vary'];
  for (const method of methodCalls(handlers, 'response', names)) {
    const { name, args, settle } = method;
    if (name === 'vary' && args.length === 0)
      settle('res.vary() now throws without a field. It did nothing, so remove it.');
    if (name === 'status' || name === 'sendStatus') checkStatus(context, method);
    if (name === 'redirect' && args.length === 2) putStatusFirst(context, method);
    if (name === 'redirect' || name === 'location') replaceBack(handlers, method);
    if (/^(send|jsonp?)$/.test(name) && args.length === 2) splitStatus(context, method);
    if (name === 'send' && args.length === 1) sendStatus(context, method);
  }
}

/** Which of two arguments is the status. Express took the second for it only if that was a number. */
function statusIndex({ usages, values }: MigrationContext, { name, args }: MethodCall): number | undefined {
  const [first, second] = args.map((argument) => values.is(usages.definition(argument), 'number'));
  if (first && second) return name.startsWith('json') ? 1 : 0;
  if (first === second) return undefined;
  return second || first === false ? 1 : 0;
}

function splitStatus(context: MigrationContext, method: MethodCall): void {
  const { name, callee, args, settle } = method;
  const index = statusIndex(context, method);
  const advice = `res.${name} takes only the body now. Write res.status(status).${name}(body).`;
  if (index === undefined || (index === 1 && !syntax.canReorder(args[0]!, args[1]!))) return settle(advice);
  settle(advice, () => {
    context.edit.insertBefore(callee.getNameNode(), code`status(${args[index]!}).`);
    context.edit.remove(args[index]!);
  });
}

function putStatusFirst(context: MigrationContext, method: MethodCall): void {
  const advice = 'res.redirect takes the status first now: res.redirect(status, url).';
  const index = statusIndex(context, method);
  const [first, second] = method.args.map((argument) => /status|code/i.test(argument.getText()));
  if (index === 1) method.settle(advice, { from: '$redirect($url, $status)', to: '$redirect($status, $url)' });
  else if (index === undefined && second && !first) method.settle(advice);
}

function sendStatus({ usages, values, edit }: MigrationContext, { callee, args: [body], settle }: MethodCall): void {
  const advice = 'res.send(number) now sends the number as the body. For a status, write res.sendStatus.';
  const areStatuses = values
    .possible(usages.definition(body!))
    .map((one) => Node.isNumericLiteral(one) && one.getText() in STATUS_CODES);
  const hasStatus = callee.getText().includes('.status(');
  const isNamedSo = values.branches(body!).some((one) => NAMED_AS_STATUS.test(one.getText()));
  if (areStatuses.includes(true))
    settle(advice, !hasStatus && !areStatuses.includes(false) && (() => edit.rename(callee, 'sendStatus')));
  else if (!hasStatus && isNamedSo && values.is(body!, 'number') !== false) settle(advice);
}

function checkStatus({ usages, edit }: MigrationContext, { args: [status], settle }: MethodCall): void {
  const advice = 'res.status now throws unless it gets an integer from 100 to 999.';
  const value = status && usages.definition(status);
  const text = syntax.stringOf(value);
  if (text !== undefined) settle(advice, value === status && STATUS.test(text) && (() => edit.replace(status!, text)));
  else if (!value || (Node.isNumericLiteral(value) && !STATUS.test(String(value.getLiteralValue())))) settle(advice);
}

function replaceBack(handlers: Handlers, { callee, args, settle }: MethodCall): void {
  const { usages, values, edit } = handlers.context;
  const advice = "'back' is an ordinary path now. Write req.get('Referrer') || '/'.";
  const isBack = (node: Node): boolean => syntax.stringOf(node) === 'back';
  for (const target of args
    .flatMap(values.branches)
    .filter((one) => values.possible(usages.definition(one)).some(isBack))) {
    const uses = syntax.declarations(target).flatMap(syntax.references);
    // Code that tests for the word gives it a meaning of its own.
    if (uses.flatMap(syntax.comparedWith).some(isBack)) continue;
    const request = isBack(target) ? requestFor(handlers, callee) : undefined;
    const method = target.getPreviousSibling()?.getText() === '||' ? 'replace' : 'replaceExpression';
    settle(advice, !!request && (() => edit[method](target, code`${request}.get('Referrer') || '/'`)));
  }
}

/** The request that belongs to a method's response: the parameter beside it if that is in scope, or else `res.req`. */
function requestFor(handlers: Handlers, method: MethodCall['callee']): string | undefined {
  const response = method.getExpression();
  const earlier = Node.isCallExpression(response) ? response.getExpression() : undefined;
  if (Node.isPropertyAccessExpression(earlier)) return requestFor(handlers, earlier);
  if (!Node.isIdentifier(response)) return undefined;
  const fn = syntax.declarations(response)[0]?.getParent().getParent();
  const request = handlers.has(fn) ? parameterOf(fn, 'request')?.getNameNode() : undefined;
  if (!Node.isIdentifier(request)) return `${response.getText()}.req`;
  const own = [request, ...syntax.references(request)];
  const namesakes = syntax.identifiers(request.getSourceFile(), request.getText()).filter((one) => !own.includes(one));
  return namesakes.some((one) => one.getAncestors().includes(fn!)) ? `${response.getText()}.req` : request.getText();
}
