import { type MigrationContext, type Usage, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import {
  INFINITE_CALLS,
  MODULES,
  QUERY_CALLS,
  TRPC_MODULES,
  lastName,
  membersOf,
  onClient,
  onProcedures,
  resultsOf,
} from './api.js';
import { withoutKeys } from './argument-kind.js';
import { type LibraryCall, findCalls } from './calls.js';
import { valueOf } from '../../common/nodes.js';
import { traceKey } from '../../common/call-options.js';

/** An expression that gives the library an object of options. */
export interface OptionPlace extends LibraryCall {
  options: Node;
}

const OBSERVERS = ['QueryObserver', 'InfiniteQueryObserver'];
const QUERY_OPTIONS = [
  ...QUERY_CALLS,
  ...['queryOptions', 'infiniteQueryOptions', 'useSuspenseQuery', 'useSuspenseInfiniteQuery'],
  ...OBSERVERS,
  ...membersOf(resultsOf(...OBSERVERS), 'setOptions'),
  ...onClient('setQueryDefaults'),
];
const MUTATION_OPTIONS = ['useMutation', 'mutationOptions', 'MutationObserver', ...onClient('setMutationDefaults')];
const INFINITE = new Set([
  ...INFINITE_CALLS.map(lastName),
  'infiniteQueryOptions',
  'useSuspenseInfiniteQuery',
  'InfiniteQueryObserver',
]);

/** The options of queries, in either style of call, and the list of `useQueries`. */
export function findQueryOptions(context: MigrationContext, modules = MODULES): OptionPlace[] {
  return findCalls(context, [...QUERY_OPTIONS, 'useQueries', 'useSuspenseQueries'], modules).flatMap((found) => {
    const options = optionsOf(found);
    if (!options || !found.certain) return [];
    const objects = /^use\w*Queries$/.test(found.name)
      ? [options, ...valuesOf(context, options, 'queries')]
      : withoutKeys(context.usages, [options]);
    return objects.map((object) => ({ ...found, options: object }));
  });
}

export function findMutationOptions(context: MigrationContext, modules = MODULES): Node[] {
  const calls = findCalls(context, MUTATION_OPTIONS, modules).filter(({ certain }) => certain);
  return withoutKeys(
    context.usages,
    calls.flatMap((found) => optionsOf(found) ?? []),
  );
}

/** The options of tRPC's hooks, which hands them to the library. A query's follow its input. */
export function findTrpcOptions(context: MigrationContext, kind: 'queries' | 'mutations'): OptionPlace[] {
  const hooks = kind === 'mutations' ? ['useMutation'] : ['useQuery', 'useInfiniteQuery', 'useSuspenseQuery'];
  return findCalls(context, onProcedures(...hooks), TRPC_MODULES).flatMap((found) => {
    const options = found.call.getArguments()[kind === 'mutations' ? 0 : 1];
    return options && found.certain ? { ...found, options } : [];
  });
}

/** The hooks among these whose query can be disabled, by their own options or by a client's. */
export function findDisabled(context: MigrationContext, places: OptionPlace[], modules = MODULES): OptionPlace[] {
  const disables = (objects: Node | Node[]): boolean =>
    traceKey(context, objects, 'enabled').some((property) => literalOf(context, property) !== 'true') ||
    valuesOf(context, objects, 'queryFn').some((value) => /\bskipToken\b/.test(value.getText()));
  const isDefault = disables(findDefaults(context, 'queries', modules));
  return places.filter(({ name, options }) => name.startsWith('use') && (isDefault || disables(options)));
}

/** The places that read a member of what these hooks give. */
export function readsFrom({ usages }: MigrationContext, places: OptionPlace[], member: string): Usage[] {
  const calls = [...new Set(places.map(({ call }) => call))];
  return calls.length === 0 ? [] : usages.trace([member, `[].${member}`], { from: calls });
}

export function isInfinite({ name }: LibraryCall): boolean {
  return INFINITE.has(name);
}

/** The argument that can hold options: the first if it is an object, as in version 5, and otherwise the last. */
function optionsOf({ call }: LibraryCall): Node | undefined {
  const list = call.getArguments();
  const isObject = list[0] && Node.isObjectLiteralExpression(syntax.inner(list[0]));
  return isObject ? list[0] : list.at(-1);
}

/** The objects that hold a client's default options for queries or for mutations. */
export function findDefaults(context: MigrationContext, kind: 'queries' | 'mutations', modules = MODULES): Node[] {
  const defaults = findCalls(context, ['QueryClient', 'hydrate', ...onClient('setDefaultOptions')], modules).flatMap(
    ({ call, name, certain }) => {
      const argument = certain ? call.getArguments().slice(-1) : [];
      return name === 'setDefaultOptions' ? argument : valuesOf(context, argument, 'defaultOptions');
    },
  );
  const ofTrpc = modules === MODULES ? valuesOf(context, findTrpcClientConfigs(context), 'defaultOptions') : [];
  return valuesOf(context, [...defaults, ...ofTrpc], kind);
}

/** tRPC makes the client of a Next.js app from the `queryClientConfig` that its `config` function returns. */
function findTrpcClientConfigs(context: MigrationContext): Node[] {
  const options = findCalls(context, ['createTRPCNext'], TRPC_MODULES).flatMap(({ call }) => call.getArguments());
  const configs = valuesOf(context, options, 'config').flatMap((fn) =>
    syntax.returnedBy(context.usages.definition(fn)),
  );
  return valuesOf(context, configs, 'queryClientConfig');
}

export function valuesOf(context: MigrationContext, objects: Node | Node[], key: string): Node[] {
  return traceKey(context, objects, key).flatMap((property) => valueOf(property) ?? []);
}

/** The text of a property's value, through constants: `true`, `'all'`. */
export function literalOf({ usages }: MigrationContext, property: Node | undefined): string | undefined {
  const value = property && valueOf(property);
  const literal = value && usages.definition(value);
  if (Node.isStringLiteral(literal)) return literal.getLiteralText();
  return Node.isTrueLiteral(literal) || Node.isFalseLiteral(literal) ? literal.getText() : undefined;
}
