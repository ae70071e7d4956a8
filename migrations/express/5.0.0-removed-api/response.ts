import { STATUS_CODES } from 'node:http';
import { type Code, type MigrationContext, code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handlers } from '../handlers.js';
import { parameterOf } from '../signatures.js';
import { type MethodCall, methodCalls } from '../method-calls.js';
import { isFunction, stringOf } from '../../common/nodes.js';
import { standsAlone } from '../nodes.js';

export function migrateResponses(handlers: Handlers): void {
  const { context } = handlers;
  for (const method of methodCalls(handlers, 'response', [
    'send',
    'json',
    'jsonp',
    'redirect',
    'location',
    'status',
    'sendStatus',
    'vary',
  ])) {
    const { name, list, settle } = method;
    if (name === 'vary' && list.length === 0)
      settle('res.vary() now throws without a field. It did nothing, so remove it.');
    else if (name === 'status' || name === 'sendStatus') checkStatus(context, method);
    else if (name === 'redirect' || name === 'location') migrateRedirect(handlers, method);
    else if (name !== 'vary' && list.length === 2) splitStatus(context, method);
    else if (name === 'send' && list.length === 1) sendStatus(context, method);
  }
}

/** Whether an expression is known to be a number, or known not to be. */
function isNumber({ usages }: MigrationContext, expression: Node): boolean | undefined {
  const node = usages.definition(expression);
  if (Node.isNumericLiteral(node)) return true;
  return /Literal|Template|^(True|False|Null)Keyword/.test(node.getKindName()) ? false : undefined;
}

/** Which of two arguments is the status. Express took the second for it only if that was a number. */
function statusIndex(context: MigrationContext, [first, second]: Node[], prefersFirst: boolean): number | undefined {
  const [a, b] = [isNumber(context, first!), isNumber(context, second!)];
  if (a && b) return prefersFirst ? 0 : 1;
  if (a === false && b === false) return undefined;
  return b || a === false ? 1 : a || b === false ? 0 : undefined;
}

function splitStatus(context: MigrationContext, { name, callee, call, list, settle }: MethodCall): void {
  const index = statusIndex(context, list, name === 'send');
  const advice = `res.${name} takes only the body now. Write res.status(status).${name}(body).`;
  if (index === undefined || (index === 1 && !syntax.canReorder(list[0]!, list[1]!))) return settle(advice);
  settle(advice, () => {
    context.edit.insertBefore(callee.getNameNode(), code`status(${list[index]!}).`);
    context.edit.remove(call.getArguments()[index]!);
  });
}

function sendStatus(context: MigrationContext, { callee, list: [value], settle }: MethodCall): void {
  const advice = 'res.send(number) now sends the number as the body. For a status, write res.sendStatus.';
  const definition = context.usages.definition(value!);
  const hasStatus = /\.status\(/.test(callee.getText());
  if (Node.isNumericLiteral(definition) && definition.getText() in STATUS_CODES)
    settle(advice, hasStatus ? undefined : () => context.edit.rename(callee, 'sendStatus'));
  else if (
    !hasStatus &&
    /\bstatusCode$|^(err|error)\.status$|^\w*[sS]tatus(Codes?)?\.[A-Z_]+$/.test(value!.getText()) &&
    isNumber(context, value!) !== false
  )
    settle(advice);
}

function checkStatus({ usages, edit }: MigrationContext, { list: [value], settle }: MethodCall): void {
  const advice = 'res.status now throws unless it gets an integer from 100 to 999.';
  const definition = value && usages.definition(value);
  const text = stringOf(definition);
  if (text !== undefined)
    settle(advice, definition === value && /^[1-9]\d\d$/.test(text) ? () => edit.replace(value!, text) : undefined);
  else if (!value || (Node.isNumericLiteral(definition) && !/^[1-9]\d\d$/.test(String(definition.getLiteralValue()))))
    settle(advice);
}

function migrateRedirect(handlers: Handlers, method: MethodCall): void {
  const { context } = handlers;
  const { edit, usages } = context;
  const { name, list, settle, callee, call } = method;
  const [first, second] = list;
  if (name === 'redirect' && first && second) {
    const index = statusIndex(context, list, true);
    const advice = 'res.redirect takes the status first now: res.redirect(status, url).';
    const between = { file: call, start: first.getEnd(), end: second.getStart() };
    const swap = (): void =>
      edit.replace({ file: call, start: first.getStart(), end: second.getEnd() }, [second, between, first]);
    if (index === 1) settle(advice, syntax.canReorder(first, second) ? swap : undefined);
    else if (index === undefined && /status|code/i.test(second.getText()) && !/status|code/i.test(first.getText()))
      settle(advice);
  }
  for (const target of list.flatMap(outcomes).filter((one) => stringOf(usages.definition(one)) === 'back')) {
    const request = requestFor(handlers, callee.getExpression());
    const back = code`${request ?? ''}.get('Referrer') || '/'`;
    const isBare = standsAlone(target) || /^(\|\||\?|:)$/.test(target.getPreviousSibling()?.getText() ?? '');
    settle(
      `'back' is an ordinary path now. Write req.get('Referrer') || '/'.`,
      request && stringOf(target) ? () => edit.replace(target, isBare ? back : code`(${back})`) : undefined,
    );
  }
}

/** The expressions whose value an expression can take. */
function outcomes(expression: Node): Node[] {
  const node = syntax.inner(expression);
  if (Node.isConditionalExpression(node)) return [node.getWhenTrue(), node.getWhenFalse()].flatMap(outcomes);
  const isChoice = Node.isBinaryExpression(node) && /^(\|\||\?\?)$/.test(node.getOperatorToken().getText());
  return isChoice ? [node.getLeft(), node.getRight()].flatMap(outcomes) : [node];
}

/** The request that belongs to a response: the parameter beside it if that is in scope, or else `res.req`. */
function requestFor(handlers: Handlers, receiver: Node): Code | undefined {
  if (Node.isCallExpression(receiver) || Node.isPropertyAccessExpression(receiver)) {
    const isChain = Node.isCallExpression(receiver) || Node.isCallExpression(receiver.getParent());
    return isChain ? requestFor(handlers, receiver.getExpression()) : undefined;
  }
  if (!Node.isIdentifier(receiver)) return undefined;
  const fn = syntax.declarations(receiver)[0]?.getParent().getParent();
  const request = isFunction(fn) && handlers.has(fn) ? parameterOf(fn, 'request') : undefined;
  const name = request?.getNameNode();
  const isPlain =
    Node.isIdentifier(name) &&
    syntax
      .identifiers(name.getSourceFile(), name.getText())
      .every(
        (other) => !other.getAncestors().includes(fn!) || other === name || syntax.references(name).includes(other),
      );
  return isPlain ? name.getText() : `${receiver.getText()}.req`;
}
