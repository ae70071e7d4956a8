import { type MigrationContext, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { findCalls, findElements } from './api.js';

/** The `future` props of the router components. */
export function findFutureProps(context: MigrationContext): Node[] {
  return context.values.option(findElements(context, '%RouterComponent'), 'future').properties;
}

/** The `future` options of the functions that make a router. */
export function findFutureOptions(context: MigrationContext): Node[] {
  const options = findCalls(context, '%RouterFactory').flatMap((call) => call.getArguments().slice(1));
  return context.values.option(options, 'future').properties;
}

/** Removes the flags that match from each `future` option, and then whatever held only those. */
export function removeFlags(context: MigrationContext, flag: RegExp): void {
  const { edit, report, usages } = context;
  for (const future of findFutureOptions(context)) {
    const all = usages.definition(future).asKind(SyntaxKind.ObjectLiteralExpression)?.getProperties() ?? [];
    const dropped = all.filter((property) => flag.test(syntax.keyOf(property) ?? ''));
    const options = future.getParentIfKind(SyntaxKind.ObjectLiteralExpression);
    const isWholeArgument =
      options?.getProperties().length === 1 &&
      options.getParentIfKind(SyntaxKind.CallExpression)?.getArguments()[1] === options;
    if (dropped.length > 0 && dropped.length === all.length)
      removeFuture(context, future, isWholeArgument ? options : future);
    else if (dropped.every((property) => property.getAncestors().includes(future))) dropped.forEach(edit.remove);
    else dropped.forEach((one) => report(one, 'This flag is gone, and its behaviour is the only one. Remove it.'));
  }
}

/** Removes a `future` or its holder, and the constant that served nothing else. */
export function removeFuture({ edit }: MigrationContext, future: Node, holder = future): void {
  edit.remove(holder);
  const variable = syntax
    .declarations(syntax.valueOf(future) ?? future)[0]
    ?.getParentIfKind(SyntaxKind.VariableDeclaration);
  const statement = variable?.getVariableStatement();
  if (!variable || statement?.getDeclarations().length !== 1 || statement.hasExportKeyword()) return;
  const isLiteral = Node.isObjectLiteralExpression(syntax.inner(variable.getInitializer() ?? variable));
  if (isLiteral && syntax.references(variable).length === 1) edit.remove(statement);
}
