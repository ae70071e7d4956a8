import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import type { Node } from 'ts-morph';
import { findCalls } from '../api.js';
import { findFutureOptions, findFutureProps } from '../future.js';
import { reportFailingActions } from './failing-actions.js';
import { reportSplatLinks } from './splat-links.js';

/** For each flag of version 6, what to report in a project that had not turned it on. */
const CHECKS: Record<string, (context: MigrationContext) => void> = {
  v7_relativeSplatPath: reportSplatLinks,
  v7_startTransition: reportLazyInComponents,
  v7_fetcherPersist: reportFetcherLists,
  v7_skipActionErrorRevalidation: reportFailingActions,
};

export default defineMigration((context) => {
  const futures = [...findFutureProps(context), ...findFutureOptions(context)].flatMap(
    (future) => syntax.valueOf(future) ?? [],
  );
  for (const [flag, check] of Object.entries(CHECKS)) {
    if (!context.values.option(futures, flag).values.some((value) => value.getText() === 'true')) check(context);
  }
});

function reportLazyInComponents({ usages, report }: MigrationContext): void {
  const advice =
    'Navigations are transitions now, in which a lazy component made during a render never settles. Move this to the top of its module.';
  const where = (call: Node): boolean => call.getAncestors().some(isComponentOrHook);
  for (const call of usages.calls('lazy', { module: 'react', interop: true, escapes: 'never', where, advice }))
    report(call, advice);
}

function isComponentOrHook(node: Node): boolean {
  const name = (syntax.isFunction(node) && (syntax.keyOf(node) ?? syntax.keyOf(node.getParentOrThrow()))) || '';
  const isElement = (result: Node): boolean =>
    !syntax.isFunction(syntax.inner(result)) && /<[A-Z>]/.test(result.getText());
  return /^use[A-Z]/.test(name) || (/^[A-Z]/.test(name) && syntax.returnedBy(node).some(isElement));
}

function reportFetcherLists(context: MigrationContext): void {
  for (const call of findCalls(context, 'useFetchers'))
    context.report(
      call,
      'A fetcher now stays in this list until it is idle, even once its component has gone. Check what is shown for it.',
    );
}
