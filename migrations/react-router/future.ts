import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { valueOf } from '../common/nodes.js';
import { ROUTER_COMPONENTS, ROUTER_FACTORIES, findCalls, findElements } from './api.js';
import { traceKey } from '../common/call-options.js';

/** The `future` props of the router components. */
export function findFutureProps(context: MigrationContext): Node[] {
  return traceKey(context, findElements(context, ROUTER_COMPONENTS), 'future');
}

/** The `future` options of the functions that make a router. */
export function findFutureOptions(context: MigrationContext): Node[] {
  const options = findCalls(context, ROUTER_FACTORIES).flatMap((call) => call.getArguments().slice(1));
  return traceKey(context, options, 'future');
}

/** Removes the flags that match from each `future` option, and then whatever held only those. */
export function removeFlags(context: MigrationContext, futures: Node[], flag: RegExp): void {
  const { edit, report, usages } = context;
  for (const future of futures) {
    const value = valueOf(future);
    const flags = value && usages.definition(value);
    const all = Node.isObjectLiteralExpression(flags) ? flags.getProperties() : [];
    const dropped = all.filter((property) => flag.test(syntax.keyOf(property) ?? ''));
    if (dropped.length === 0) continue;
    const options = future.getParentOrThrow();
    const call = options.getParent();
    const isLastArgument =
      Node.isCallExpression(call) && call.getArguments().length > 1 && call.getArguments().at(-1) === options;
    const isAlone = Node.isObjectLiteralExpression(options) && options.getProperties().length === 1;
    if (dropped.length === all.length) removeFuture(context, isAlone && isLastArgument ? options : future, value!);
    else if (flags === syntax.inner(value!)) dropped.forEach(edit.remove);
    else
      for (const property of dropped)
        report(property, 'This flag is gone, and its behaviour is the only one. Remove it.');
  }
}

/** Removes a `future`, and the constant that served nothing else. */
export function removeFuture({ edit }: MigrationContext, place: Node, value: Node | undefined): void {
  edit.remove(place);
  const variable = value && syntax.declarations(value)[0]?.getParent();
  if (
    !Node.isVariableDeclaration(variable) ||
    !Node.isObjectLiteralExpression(syntax.inner(variable.getInitializer() ?? variable))
  )
    return;
  const statement = variable.getVariableStatement();
  if (
    statement?.getDeclarations().length === 1 &&
    !statement.hasExportKeyword() &&
    syntax.references(variable).length === 1
  )
    edit.remove(statement);
}
