import { type MigrationContext, defineMigration } from 'depmigrate';
import { Node } from 'ts-morph';
import { FORMER_PACKAGE, MODULES, MUTATION_CACHES, QUERY_CACHES, membersOf, onClient } from '../api.js';
import { findCalls } from '../calls.js';
import { parametersOf } from '../functions.js';
import { respell } from '../literals.js';
import { findDefaults, findQueryOptions, literalOf } from '../option-places.js';
import { migrateFilters } from './filters.js';
import { reportQueryFunctions, reportSilentUpdates } from './query-functions.js';
import { traceKey } from '../../../common/call-options.js';

const BOTH = [FORMER_PACKAGE, ...MODULES];
const EVENTS = { queryAdded: 'added', queryRemoved: 'removed', queryUpdated: 'updated' };

export default defineMigration((context) => {
  migrateFilters(context, BOTH);
  migrateTracking(context);
  migrateListeners(context);
  reportQueryFunctions(context);
  reportSilentUpdates(context);
  const logger =
    parseInt(context.target) > 4
      ? 'Log in the onError of a QueryCache and a MutationCache.'
      : 'Pass it as new QueryClient({ logger }).';
  const idle = "There is no idle result any more. Use the loading one, whose fetchStatus is 'idle'.";
  context.apply(
    [
      { kind: 'report', of: 'setLogger', message: `setLogger is gone. ${logger}` },
      {
        kind: 'report',
        of: 'EnsuredQueryKey',
        message: 'EnsuredQueryKey is gone. Every key is an array: use its own type.',
      },
      { kind: 'report', of: ['QueryObserverIdleResult', 'InfiniteQueryObserverIdleResult'], message: idle },
      {
        kind: 'report',
        of: onClient('cancelMutations'),
        message: 'cancelMutations is gone; it never stopped a request. Remove the call.',
      },
      {
        kind: 'report',
        of: onClient('executeMutation'),
        message: 'executeMutation is gone. Use client.getMutationCache().build(client, options).execute().',
      },
    ],
    { module: BOTH },
  );
});

function migrateTracking(context: MigrationContext): void {
  const objects = [
    ...findQueryOptions(context, BOTH).map(({ options }) => options),
    ...findDefaults(context, 'queries', BOTH),
  ];
  const { own, shared } = context.usages.traceOptions(objects, 'notifyOnChangeProps');
  for (const property of [...own, ...shared].filter((other) => literalOf(context, other) === 'tracked')) {
    if (own.includes(property)) context.edit.remove(property);
    else context.report(property, "'tracked' is the default now, and no longer a value. Remove this option.");
  }
  for (const property of traceKey(context, objects, 'notifyOnChangePropsExclusions'))
    context.report(
      property,
      'notifyOnChangePropsExclusions is gone: a query tracks the members that are read. Remove it.',
    );
}

function migrateListeners(context: MigrationContext): void {
  const parameterOf = (listener: Node | undefined): Node[] => {
    const fn = listener && context.usages.definition(listener);
    return parametersOf(fn).slice(0, 1);
  };
  const listeners = (caches: string[], modules: string[]): Node[] =>
    findCalls(context, membersOf(caches, 'subscribe'), modules).flatMap(({ call }) =>
      parameterOf(call.getArguments()[0]),
    );
  const from = listeners(QUERY_CACHES, BOTH);
  respell(context, from.length > 0 ? context.usages.trace('type', { from }) : [], EVENTS);
  for (const parameter of listeners(MUTATION_CACHES, [FORMER_PACKAGE]))
    context.report(parameter, 'This listener now gets an event, not the mutation. Read event.mutation.');
}
