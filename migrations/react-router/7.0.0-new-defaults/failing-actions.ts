import { type MigrationContext, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';

const ADVICE =
  'Loaders no longer run again after an action answers with this status. If it has changed data by then, return true from shouldRevalidate.';

/** Reports the first error status in each action. */
export function reportFailingActions({ filesWith, usages, report }: MigrationContext): void {
  const named = (name: string): Node[] => filesWith(name).flatMap((file) => syntax.identifiers(file, name));
  const routed = named('action').map((name) => name.getParentOrThrow());
  const annotated = [...named('ActionFunctionArgs'), ...named('ActionFunction')].flatMap(
    (name) => name.getFirstAncestor((above) => syntax.isFunction(above) || Node.isVariableDeclaration(above)) ?? [],
  );
  const actions = [...routed.filter(isOfRoute), ...annotated].map((node) =>
    usages.definition(syntax.valueOf(node) ?? node),
  );
  for (const action of actions.filter(syntax.isFunction)) {
    const failure = action.getDescendantsOfKind(SyntaxKind.NumericLiteral).find(isErrorStatus);
    if (failure) report(failure, ADVICE);
  }
}

/** Whether it is a prop or key of a route, or an export of what may be a route's module. */
function isOfRoute(action: Node): boolean {
  const owner = action.getParent();
  if (Node.isJsxAttribute(action)) return /^<Route\b/.test(owner!.getParentOrThrow().getText());
  if (Node.isObjectLiteralExpression(owner))
    return owner.getProperties().some((other) => /^(path|index|element|loader)$/.test(syntax.keyOf(other) ?? ''));
  const statement = Node.isVariableDeclaration(action) ? action.getVariableStatement() : action;
  return Node.isExportable(statement) && statement.hasExportKeyword();
}

function isErrorStatus(status: Node): boolean {
  return (
    /^[45]\d\d$/.test(status.getText()) &&
    /^(['"]?status['"]?\s*:|(json|data)\b)/.test(status.getParentOrThrow().getText())
  );
}
