import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { isFunction, valueOf } from '../../common/nodes.js';
import { findCalls } from '../api.js';
import { findFutureOptions, findFutureProps } from '../future.js';
import { reportSplatLinks } from './splat-links.js';
import { traceKey } from '../../common/call-options.js';

/** For each flag of version 6, what to report in a project that had not turned it on. */
const CHECKS: Record<string, (context: MigrationContext) => void> = {
  v7_relativeSplatPath: reportSplatLinks,
  v7_startTransition: reportLazyInComponents,
  v7_fetcherPersist: reportFetcherLists,
  v7_skipActionErrorRevalidation: reportFailingActions,
};

export default defineMigration((context) => {
  const futures = [...findFutureProps(context), ...findFutureOptions(context)].flatMap(
    (future) => valueOf(future) ?? [],
  );
  for (const [flag, check] of Object.entries(CHECKS)) {
    if (!traceKey(context, futures, flag).some((property) => valueOf(property)?.getText() === 'true')) check(context);
  }
});

function reportLazyInComponents({ usages, report }: MigrationContext): void {
  for (const { node, direct } of usages.trace(['lazy()', 'default.lazy()'], { module: 'react' })) {
    if (!direct || !Node.isCallExpression(node)) continue;
    const isRendered = node.getAncestors().some((above) => {
      const name = isFunction(above) ? (syntax.keyOf(above) ?? syntax.keyOf(above.getParentOrThrow())) : undefined;
      const returnsElement = syntax
        .returnedBy(above)
        .some((result) => !isFunction(syntax.inner(result)) && /<[A-Z>]/.test(result.getText()));
      return /^use[A-Z]/.test(name ?? '') || (/^[A-Z]/.test(name ?? '') && returnsElement);
    });
    if (isRendered)
      report(
        node,
        'Navigations are transitions now, in which a lazy component made during a render never settles. Move this to the top of its module.',
      );
  }
}

function reportFetcherLists(context: MigrationContext): void {
  for (const call of findCalls(context, ['useFetchers']))
    context.report(
      call,
      'A fetcher now stays in this list until it is idle, even once its component has gone. Check what is shown for it.',
    );
}

function reportFailingActions(context: MigrationContext): void {
  const names = context.filesWith('action').flatMap((file) => syntax.identifiers(file, 'action'));
  const typed = context
    .filesWith('ActionFunction')
    .flatMap((file) => ['ActionFunctionArgs', 'ActionFunction'].flatMap((name) => syntax.identifiers(file, name)));
  const routed = names.flatMap((name) => {
    const parent = name.getParentOrThrow();
    const isRoute = Node.isJsxAttribute(parent)
      ? /^<Route\b/.test(parent.getParent().getParentOrThrow().getText())
      : parent
          .getParent()
          ?.asKind(SyntaxKind.ObjectLiteralExpression)
          ?.getProperty((other) => /^(path|index|element|loader)$/.test(syntax.keyOf(other) ?? ''));
    const isExported =
      (Node.isFunctionDeclaration(parent) && parent.hasExportKeyword()) ||
      (Node.isVariableDeclaration(parent) && parent.getVariableStatement()?.hasExportKeyword());
    return isRoute ? (valueOf(parent) ?? []) : isExported ? parent : [];
  });
  const annotated = typed.flatMap(
    (name) => name.getFirstAncestor((above) => isFunction(above) || Node.isVariableDeclaration(above)) ?? [],
  );
  for (const action of new Set(
    [...routed, ...annotated].map((node) => context.usages.definition(node)).filter(isFunction),
  )) {
    const failure = action.getDescendantsOfKind(SyntaxKind.NumericLiteral).find((status) => {
      const parent = status.getParentOrThrow();
      const isStatus = syntax.keyOf(parent) === 'status' && Node.isPropertyAssignment(parent);
      return (
        /^[45]\d\d$/.test(status.getText()) &&
        (isStatus || (Node.isCallExpression(parent) && /^(json|data)\b/.test(parent.getText())))
      );
    });
    if (failure)
      context.report(
        failure,
        'Loaders no longer run again after an action answers with this status. If it has changed data by then, return true from shouldRevalidate.',
      );
  }
}
