import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { MODULES } from '../api.js';
import { parametersOf } from '../calls.js';
import { findOptions } from '../option-places.js';
import { migratePreviousData } from './previous-data.js';
import { type Options, findProperties } from './properties.js';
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
const INTERVAL =
  'A refetchInterval function now gets the query alone. Read query.state.data, which select has not been applied to.';

export default defineMigration((context) => {
  const queries = {
    objects: findOptions(context, 'queries'),
    types: ['%RqOptionsType()', 'QueryOptions()', '%RqDefaultOptions.queries'],
  };
  const all = {
    objects: [...queries.objects, ...findOptions(context, 'mutations')],
    types: [...queries.types, '%RqMutationOptionsType()', '%RqDefaultOptions.mutations'],
  };
  renameOptions(context, all);
  reportRemovedOptions(context, queries);
  migratePreviousData(context, queries);
  migrateSuspense(context);
  migrateIntervals(context, queries);
  reportRemovedArguments(context, all.objects);
});

function renameOptions(context: MigrationContext, options: Options): void {
  for (const [from, to] of Object.entries(RENAMED)) {
    const advice = `The option ${from} is now ${to}.`;
    for (const property of findProperties(context, options, { key: from, advice })) {
      const object = property.getParent();
      if (Node.isObjectLiteralExpression(object) && object.getProperty(to))
        context.report(property, `${advice} That is set here as well: keep one of them.`);
      else context.edit.rename(property, to);
    }
  }
}

function reportRemovedOptions({ usages, values, report }: MigrationContext, { objects, types }: Options): void {
  for (const [key, message] of Object.entries(REMOVED_FROM_QUERIES)) {
    const paths = types.map((type) => `${type}.${key}`);
    const typed = usages.trace(paths, { module: MODULES }).flatMap(({ node, certain }) => (certain ? node : []));
    const written = typed.filter((node) => Node.isObjectLiteralExpression(node.getParent()));
    for (const property of new Set([...values.option(objects, key).properties, ...written])) report(property, message);
  }
}

/** A `refetchInterval` function took `(data, query)`, and now takes the query alone. */
function migrateIntervals(context: MigrationContext, { objects }: Options): void {
  for (const value of context.values.option(objects, 'refetchInterval').values) {
    const [data, query] = parametersOf(context, value);
    if (!data || !query) continue;
    const isUnused = Node.isIdentifier(data.getNameNode()) && syntax.references(data).length === 0;
    if (isUnused && data.getParent() === syntax.inner(value)) context.edit.remove(data);
    else context.report(value, INTERVAL);
  }
}
