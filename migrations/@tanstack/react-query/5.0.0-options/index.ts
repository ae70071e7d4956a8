import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { MODULES, MUTATION_OPTION_TYPES, QUERY_OPTION_TYPES, membersOf, resultsOf } from '../api.js';
import { parametersOf } from '../functions.js';
import { findDefaults, findMutationOptions, findQueryOptions, findTrpcOptions, valuesOf } from '../option-places.js';
import { migratePreviousData } from './previous-data.js';
import { findProperties } from './properties.js';
import { reportRemovedArguments } from './removed-arguments.js';
import { migrateSuspense } from './suspense.js';

const RENAMED = { cacheTime: 'gcTime', useErrorBoundary: 'throwOnError' };
const CALLBACK = 'Move it to an effect, into the query function, or to the callbacks of the QueryCache.';
const REMOVED_FROM_QUERIES = {
  onSuccess: `A query's onSuccess is no longer called. ${CALLBACK}`,
  onError: `A query's onError is no longer called. ${CALLBACK}`,
  onSettled: `A query's onSettled is no longer called. ${CALLBACK}`,
  isDataEqual:
    'isDataEqual is gone. Write structuralSharing: (old, next) => (isEqual(old, next) ? old : replaceEqualDeep(old, next)).',
};

export default defineMigration((context) => {
  const places = [...findQueryOptions(context), ...findTrpcOptions(context, 'queries')];
  const defaults = findDefaults(context, 'queries');
  const queries = {
    objects: [...places.map(({ options }) => options), ...defaults],
    types: [
      ...resultsOf(...QUERY_OPTION_TYPES, 'QueryOptions'),
      'DefaultOptions().queries',
      'QueryClientConfig().defaultOptions.queries',
    ],
  };
  const all = {
    objects: [
      ...queries.objects,
      ...findMutationOptions(context),
      ...findTrpcOptions(context, 'mutations').map(({ options }) => options),
      ...findDefaults(context, 'mutations'),
    ],
    types: [
      ...queries.types,
      ...resultsOf(...MUTATION_OPTION_TYPES),
      'DefaultOptions().mutations',
      'QueryClientConfig().defaultOptions.mutations',
    ],
  };
  for (const [from, to] of Object.entries(RENAMED)) {
    const advice = `The option ${from} is now ${to}.`;
    for (const property of findProperties(context, all, { key: from, advice })) {
      const object = property.getParent();
      if (Node.isObjectLiteralExpression(object) && object.getProperty(to))
        context.report(property, `${advice} That is set here as well: keep one of them.`);
      else context.edit.rename(property, to);
    }
  }
  for (const [key, message] of Object.entries(REMOVED_FROM_QUERIES)) {
    const { own, shared } = context.usages.traceOptions(queries.objects, key);
    const typed = context.usages.trace(membersOf(queries.types, key), { module: MODULES });
    const written = typed.flatMap(({ node, certain }) =>
      certain && Node.isObjectLiteralExpression(node.getParent()) ? node : [],
    );
    for (const property of new Set([...own, ...shared, ...written])) context.report(property, message);
  }
  migratePreviousData(context, queries, { places, defaults });
  migrateSuspense(context, places, defaults);
  migrateIntervals(context, queries.objects);
  reportRemovedArguments(context, all.objects);
});

/** A `refetchInterval` function took `(data, query)`, and now takes the query alone. */
function migrateIntervals(context: MigrationContext, objects: Node[]): void {
  for (const value of valuesOf(context, objects, 'refetchInterval')) {
    const fn = context.usages.definition(value);
    const [data, query] = parametersOf(fn);
    if (!data || !query) continue;
    const name = data.getNameNode();
    if (fn === syntax.inner(value) && Node.isIdentifier(name) && syntax.references(name).length === 0)
      context.edit.remove(data);
    else
      context.report(
        value,
        'A refetchInterval function now gets the query alone. Read query.state.data, which select has not been applied to.',
      );
  }
}
