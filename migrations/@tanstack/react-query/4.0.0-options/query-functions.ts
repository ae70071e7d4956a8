import { type MigrationContext, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { FORMER_PACKAGE } from '../api.js';
import { findCalls } from '../calls.js';
import { findPlaces } from '../option-places.js';

/** Reports the query functions that give nothing, or cancel by a method of their promise. */
export function reportQueryFunctions(context: MigrationContext): void {
  const { usages, values, report } = context;
  const functions = findPlaces(context, 'queries', [FORMER_PACKAGE])
    .flatMap(({ call, options }) => [...call.getArguments().slice(1, 2), ...values.option(options, 'queryFn').values])
    .map((node) => usages.definition(node));
  for (const fn of new Set(functions.filter(syntax.isFunction))) {
    const body = fn.getChildrenOfKind(SyntaxKind.Block)[0];
    if (!body) continue;
    const bare = body
      .getDescendantsOfKind(SyntaxKind.ReturnStatement)
      .filter((statement) => statement.getFirstAncestor(syntax.isFunction) === fn)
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
  const { usages, values, report } = context;
  const headOf = (key: Node | undefined): string | Node | undefined => {
    const node = key && usages.definition(key);
    if (Node.isArrayLiteralExpression(node)) return headOf(node.getElements()[0]);
    if (Node.isCallExpression(node)) return usages.definition(node.getExpression());
    return Node.isStringLiteral(node) ? node.getLiteralText() : node;
  };
  const heads = findPlaces(context, 'queries', [FORMER_PACKAGE])
    .filter(({ options }) => values.option(options, 'onSuccess').properties.length > 0)
    .flatMap(
      ({ call, options }) => headOf(values.option(options, 'queryKey').values[0] ?? call.getArguments()[0]) ?? [],
    );
  const updates = findCalls(context, ['%RqClient.setQueryData', '%RqClient.setQueriesData'], [FORMER_PACKAGE]);
  for (const { call } of updates.filter((update) => heads.includes(headOf(update.call.getArguments()[0]) ?? '')))
    report(call, 'This no longer calls the onSuccess of the query that it sets. If that matters, run that code here.');
}
