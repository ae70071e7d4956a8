import { code, syntax } from 'depmigrate';
import { Node, type PropertyAccessExpression } from 'ts-morph';
import type { Handlers } from '../handlers.js';
import { methodCalls } from '../method-calls.js';
import { callOf, isTypeScript, stringOf, startsStatement } from '../../common/nodes.js';
import { accessOn, standsAlone } from '../nodes.js';

export function migrateRequests(handlers: Handlers): void {
  const { edit } = handlers.context;
  for (const { name, callee, settle } of methodCalls(handlers, 'request', [
    'acceptsCharset',
    'acceptsEncoding',
    'acceptsLanguage',
  ]))
    settle(`${name} is now ${name}s.`, () => edit.rename(callee, `${name}s`));
  for (const { callee, call, list, settle } of methodCalls(handlers, 'request', ['param'])) {
    const [request, [name, fallback]] = [callee.getExpression(), list];
    const isPlain = name && Node.isIdentifier(request) && !startsStatement(call) && !list.some(syntax.hasEffects);
    const lookUp = (): void => {
      const word = /^[a-z_$][\w$]*$/i.exec(stringOf(name) ?? '')?.[0];
      const [key, optionalKey] = word ? [`.${word}`, `?.${word}`] : [code`[${name!}]`, code`?.[${name!}]`];
      const last = !fallback
        ? ''
        : /Binary|Conditional|Arrow/.test(fallback.getKindName())
          ? code` ?? (${fallback})`
          : code` ?? ${fallback}`;
      // The type of params holds only the names in the route's path.
      const params = isTypeScript(call) ? code`(${request}.params as Record<string, string>)` : code`${request}.params`;
      const value = code`${params}${key} ?? ${request}.body${optionalKey} ?? ${request}.query${key}${last}`;
      edit.replace(call, standsAlone(call) ? value : code`(${value})`);
    };
    settle(
      'req.param is gone. It looked in req.params, req.body and req.query, in that order.',
      isPlain ? lookUp : undefined,
    );
  }
  for (const { node, certain } of handlers.trace('request', ['params.hasOwnProperty', 'query.hasOwnProperty'])) {
    const [key] = callOf(node)?.getArguments() ?? [];
    if (certain && key && Node.isPropertyAccessExpression(node) && !node.getText().includes('?.'))
      edit.replace(callOf(node)!, code`Object.prototype.hasOwnProperty.call(${node.getExpression()}, ${key})`);
    else handlers.context.report(node, "Express's req.params and req.query have no prototype now. Use Object.hasOwn.");
  }
  migrateQueryWrites(handlers);
}

/** `req.query` is now a getter that parses the URL anew each time. */
function migrateQueryWrites(handlers: Handlers): void {
  const { edit, report, filesWith } = handlers.context;
  const isPinned = filesWith('defineProperty').some((file) =>
    /defineProperty\(\s*[\w.]+,\s*['"]query['"]/.test(file.getFullText()),
  );
  const advice =
    'req.query is now parsed anew at each read, so a change to it is lost. Keep the changed values in a variable or in res.locals.';
  for (const { node, certain, direct } of handlers.trace('request', ['query'])) {
    const [assignment, member] = [syntax.outer(node).getParent(), accessOn(node)];
    if (direct && syntax.isWritten(node) && Node.isPropertyAccessExpression(node)) {
      if (isMadeWritable(node)) continue;
      const isPlain =
        Node.isBinaryExpression(assignment) &&
        assignment.getOperatorToken().getText() === '=' &&
        Node.isExpressionStatement(assignment.getParent());
      if (!certain || !isPlain)
        report(node, "req.query is read-only now. Set it with Object.defineProperty(req, 'query', { value }).");
      else
        edit.replace(
          assignment,
          code`Object.defineProperty(${node.getExpression()}, 'query', { value: ${assignment.getRight()}, writable: true, configurable: true, enumerable: true })`,
        );
    } else if (!isPinned && (!Node.isIdentifier(node) || isReadAgain(node))) {
      const isMerged =
        Node.isCallExpression(assignment) &&
        assignment.getExpression().getText() === 'Object.assign' &&
        assignment.getArguments()[0] === node;
      if (isMerged || (member && (syntax.isWritten(member) || Node.isDeleteExpression(member.getParent()))))
        report(node, advice);
    }
  }
}

/** A change to a variable that holds the query lasts, unless the query is then taken from the request again. */
function isReadAgain(node: Node): boolean {
  const scope = syntax.declarations(node)[0]?.getFirstAncestor(Node.isBlock);
  return (
    scope !== undefined &&
    /\.query\b|\bnext\(\)/.test(scope.getSourceFile().getFullText().slice(node.getEnd(), scope.getEnd()))
  );
}

/** Whether an earlier statement of the same block has put a writable property in the getter's place. */
function isMadeWritable(query: PropertyAccessExpression): boolean {
  const earlier = query.getFirstAncestor(Node.isExpressionStatement)?.getPreviousSiblings() ?? [];
  return earlier.some((statement) => {
    const match = /^Object\.defineProperty\(\s*([\w.]+),\s*['"]query['"].*\bwritable: true/s.exec(statement.getText());
    return match?.[1] === query.getExpression().getText();
  });
}
