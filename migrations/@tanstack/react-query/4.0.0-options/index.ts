import { type Change, type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { ALL_MODULES, FORMER_PACKAGE } from '../api.js';
import { respell } from '../literals.js';
import { findOptions } from '../option-places.js';
import { migrateFilters } from './filters.js';
import { reportQueryFunctions, reportSilentUpdates } from './query-functions.js';

const EVENTS = { queryAdded: 'added', queryRemoved: 'removed', queryUpdated: 'updated' };
const IDLE = "There is no idle result any more. Use the loading one, whose fetchStatus is 'idle'.";
const REMOVED = {
  EnsuredQueryKey: 'EnsuredQueryKey is gone. Every key is an array: use its own type.',
  QueryObserverIdleResult: IDLE,
  InfiniteQueryObserverIdleResult: IDLE,
  '%RqClient.cancelMutations': 'cancelMutations is gone; it never stopped a request. Remove the call.',
  '%RqClient.executeMutation':
    'executeMutation is gone. Use client.getMutationCache().build(client, options).execute().',
};

export default defineMigration((context) => {
  const { usages, apply, report, target } = context;
  migrateFilters(context);
  migrateTracking(context);
  reportQueryFunctions(context);
  reportSilentUpdates(context);
  respell(context, usages.trace('%RqQueryCache.subscribe:arg(0):param(0).type', { module: ALL_MODULES }), EVENTS);
  for (const { node } of usages.trace('%RqMutationCache.subscribe:arg(0):param(0)', { module: FORMER_PACKAGE }))
    if (Node.isParameterDeclaration(node))
      report(node, 'This listener now gets an event, not the mutation. Read event.mutation.');
  const logger =
    parseInt(target) > 4
      ? 'Log in the onError of a QueryCache and a MutationCache.'
      : 'Pass it as new QueryClient({ logger }).';
  const removed = Object.entries({ ...REMOVED, setLogger: `setLogger is gone. ${logger}` });
  apply(removed.map(([of, message]): Change => ({ kind: 'report', of, message, module: ALL_MODULES })));
});

function migrateTracking(context: MigrationContext): void {
  const { usages, values, edit, report } = context;
  const objects = findOptions(context, 'queries', ALL_MODULES);
  const { own, shared } = usages.traceOptions(objects, 'notifyOnChangeProps');
  for (const property of [...own, ...shared].filter((other) => values.string(syntax.valueOf(other)) === 'tracked')) {
    if (own.includes(property)) edit.remove(property);
    else report(property, "'tracked' is the default now, and no longer a value. Remove this option.");
  }
  for (const property of values.option(objects, 'notifyOnChangePropsExclusions').properties)
    report(property, 'notifyOnChangePropsExclusions is gone: a query tracks the members that are read. Remove it.');
}
