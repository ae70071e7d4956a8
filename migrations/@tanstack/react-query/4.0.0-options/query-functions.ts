import { type MigrationContext, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { FORMER_PACKAGE, QUERY_CALLS, onClient } from '../api.js';
import { findCalls } from '../calls.js';
import { findQueryOptions, valuesOf } from '../option-places.js';
import { isFunction } from '../../../common/nodes.js';
import { traceKey } from '../../../common/call-options.js';

/** Reports the query functions that give nothing, or cancel by a method of their promise. */
export function reportQueryFunctions(context: MigrationContext): void {
  const { usages, report } = context;
  const options = findQueryOptions(context, [FORMER_PACKAGE]).map((place) => place.options);
  const positional = findCalls(context, QUERY_CALLS, [FORMER_PACKAGE]).flatMap(
    ({ call }) => call.getArguments()[1] ?? [],
  );
  const functions = [...positional, ...valuesOf(context, options, 'queryFn')].map((node) => usages.definition(node));
  for (const fn of new Set(functions.filter(isFunction))) {
    const body = fn.getChildrenOfKind(SyntaxKind.Block)[0];
    if (!body) continue;
    const bare = body
      .getDescendantsOfKind(SyntaxKind.ReturnStatement)
      .filter((statement) => statement.getFirstAncestor(isFunction) === fn)
      .filter((statement) => (statement.getExpression()?.getText() ?? 'undefined') === 'undefined');
    for (const place of canEnd(body) ? [fn] : bare)
      report(place, 'A query function that gives undefined now fails its query. Return null, or a value.');
    for (const access of body.getDescendantsOfKind(SyntaxKind.PropertyAccessExpression)) {
      if (access.getName() === 'cancel' && syntax.isWritten(access))
        report(access, "A promise's cancel method is no longer called. Use the signal that the query function gets.");
    }
  }
}

/** Whether a statement can run to its end without a `return` or `throw`. Loops and switches are taken not to. */
function canEnd(statement: Node | undefined): boolean {
  if (Node.isBlock(statement))
    return canEnd(statement.getStatements().findLast((last) => !Node.isFunctionDeclaration(last)));
  if (Node.isIfStatement(statement))
    return canEnd(statement.getThenStatement()) || canEnd(statement.getElseStatement());
  if (Node.isTryStatement(statement)) {
    const handler = statement.getCatchClause()?.getBlock();
    return canEnd(statement.getTryBlock()) || (handler !== undefined && canEnd(handler));
  }
  return !statement || Node.isExpressionStatement(statement) || Node.isVariableStatement(statement);
}

/** Reports each `setQueryData` whose key starts like that of a query with `onSuccess`. */
export function reportSilentUpdates(context: MigrationContext): void {
  const headOf = (key: Node | undefined): string | Node | undefined => {
    const node = key && context.usages.definition(key);
    if (Node.isArrayLiteralExpression(node)) return headOf(node.getElements()[0]);
    if (Node.isCallExpression(node)) return context.usages.definition(node.getExpression());
    return Node.isStringLiteral(node) ? node.getLiteralText() : node;
  };
  const heads = findQueryOptions(context, [FORMER_PACKAGE])
    .filter(({ options }) => traceKey(context, options, 'onSuccess').length > 0)
    .flatMap(({ call, options }) => headOf(valuesOf(context, options, 'queryKey')[0] ?? call.getArguments()[0]) ?? []);
  for (const { call } of findCalls(context, onClient('setQueryData', 'setQueriesData'), [FORMER_PACKAGE])) {
    if (heads.includes(headOf(call.getArguments()[0]) ?? call))
      context.report(
        call,
        'This no longer calls the onSuccess of the query that it sets. If that matters, run the same code here.',
      );
  }
}
