import { type MigrationContext, syntax } from 'depmigrate';
import { Node, type ObjectLiteralExpression } from 'ts-morph';
import { MODULES } from './api.js';
import { withoutKeys } from './argument-kind.js';
import { type LibraryCall, findCalls } from './calls.js';

/** A call that describes a query or a mutation, with the expressions that give its options. */
export interface OptionPlace extends LibraryCall {
  options: Node[];
}

const TAKING_OPTIONS = {
  queries: [
    ...['%RqHook', '%RqSuspenseHook', '%RqListHook', '%TrpcQueryHook', '%TrpcProcedure.useSuspenseQuery', '%RqFetch'],
    ...[
      'queryOptions',
      'infiniteQueryOptions',
      '%RqObserver',
      '%RqObserver().setOptions',
      '%RqClient.setQueryDefaults',
    ],
  ],
  mutations: ['%RqMutationHook', 'mutationOptions', 'MutationObserver', '%RqClient.setMutationDefaults'],
};

type Subject = keyof typeof TAKING_OPTIONS;

export function findPlaces(context: MigrationContext, subject: Subject, modules = MODULES): OptionPlace[] {
  const calls = findCalls(context, TAKING_OPTIONS[subject], modules).filter(({ certain }) => certain);
  return calls.map((found) => ({ ...found, options: optionsOf(context, found) }));
}

/** Options come first if that is an object, as in version 5, and otherwise last. In tRPC they follow a query's input. */
function optionsOf(context: MigrationContext, { call, name, isTrpc }: LibraryCall): Node[] {
  const list = call.getArguments();
  if (isTrpc) return name === 'useMutation' ? list.slice(0, 1) : list.slice(1, 2);
  const options = list[0] && Node.isObjectLiteralExpression(syntax.inner(list[0])) ? [list[0]] : list.slice(-1);
  if (name.endsWith('Queries')) return [...options, ...context.values.option(options, 'queries').values];
  return withoutKeys(context, options);
}

/** The objects that hold a client's default options. */
export function findDefaults(context: MigrationContext, subject: Subject, modules = MODULES): Node[] {
  const { usages, values } = context;
  const givenTo = (...paths: string[]): Node[] =>
    findCalls(context, paths, modules).flatMap(({ call, certain }) => (certain ? call.getArguments().slice(-1) : []));
  // tRPC makes the client of a Next.js app from what its `config` function returns.
  const makers = values.option(givenTo('createTRPCNext'), 'config').values;
  const configs = makers.flatMap((fn) => syntax.returnedBy(usages.definition(fn)));
  return [
    values.option(givenTo('QueryClient', 'hydrate'), `defaultOptions.${subject}`),
    values.option(givenTo('%RqClient.setDefaultOptions'), subject),
    values.option(configs, `queryClientConfig.defaultOptions.${subject}`),
  ].flatMap((option) => option.values);
}

/** All that gives options to queries or to mutations, defaults included. */
export function findOptions(context: MigrationContext, subject: Subject, modules = MODULES): Node[] {
  const own = findPlaces(context, subject, modules).flatMap(({ options }) => options);
  return [...own, ...findDefaults(context, subject, modules)];
}

/** The hooks among these whose query is seen to be disabled at times, by its own options or by a client's. */
export function findDisabled(context: MigrationContext, places: OptionPlace[], modules = MODULES): OptionPlace[] {
  const disables = (objects: Node[]): boolean =>
    context.values.option(objects, 'enabled').properties.some((property) => flagOf(context, property) !== true) ||
    context.values.option(objects, 'queryFn').values.some((value) => /\bskipToken\b/.test(value.getText()));
  const isDefault = disables(findDefaults(context, 'queries', modules));
  return places.filter(({ name, options }) => name.startsWith('use') && (isDefault || disables(options)));
}

/** The boolean that a property is always given. */
export function flagOf({ usages }: MigrationContext, property: Node): boolean | undefined {
  const literal = usages.definition(syntax.valueOf(property) ?? property);
  return Node.isTrueLiteral(literal) || Node.isFalseLiteral(literal) ? literal.getLiteralValue() : undefined;
}

/** Whether a node is an object literal that spells out all its keys. */
export function isPlainObject(node: Node | undefined): node is ObjectLiteralExpression {
  return Node.isObjectLiteralExpression(node) && !node.getProperties().some(Node.isSpreadAssignment);
}
