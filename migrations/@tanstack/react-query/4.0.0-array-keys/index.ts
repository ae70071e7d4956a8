import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { FILTER_CALLS, FORMER_PACKAGE, KEY_OR_FILTER_CALLS, MODULES, QUERY_CALLS, onClient } from '../api.js';
import { branchesOf, isOnly, kindsOf, sourcesOf, withoutKeys } from '../argument-kind.js';
import { findCalls, findStrayCalls } from '../calls.js';
import { mergeArguments } from '../object-layout.js';
import { findMutationOptions, findQueryOptions, valuesOf } from '../option-places.js';

const BOTH = [FORMER_PACKAGE, ...MODULES];
const KEYED_CALLS = [
  ...QUERY_CALLS,
  ...FILTER_CALLS,
  ...KEY_OR_FILTER_CALLS,
  ...onClient('getQueryData', 'setQueryData', 'getQueryState', 'setQueryDefaults', 'getQueryDefaults'),
  ...onClient('setMutationDefaults', 'getMutationDefaults', 'isMutating'),
  ...['useMutation', 'useIsMutating', 'hashQueryKey'],
];

const MAY_BE_STRING = 'Keys must be arrays now. If this can be a string, make it [that string].';

export default defineMigration((context) => {
  const seen = new Set<Node>();
  for (const module of BOTH) {
    // Only code that still imports the old name is known to have been written when a key could be a string.
    const wrapping = { context, seen, isOld: module === FORMER_PACKAGE };
    const calls = findCalls(context, KEYED_CALLS, [module]);
    const objects = [
      ...findQueryOptions(context, [module]).map(({ options }) => options),
      ...findMutationOptions(context, [module]),
    ];
    for (const { call, certain, name } of calls) {
      const [first] = call.getArguments();
      if (!first || Node.isSpreadElement(first)) continue;
      if (certain) {
        objects.push(...withoutKeys(context.usages, [first]));
        wrap(first, { ...wrapping, isOld: wrapping.isOld && name !== 'useMutation' });
      } else reportIfString(context, first, name);
    }
    for (const key of ['queryKey', 'mutationKey'].flatMap((name) => valuesOf(context, objects, name)))
      wrap(key, wrapping);
    wrapQueryLists(context, module);
  }
  if (context.usages.imports(FORMER_PACKAGE).length === 0) return;
  for (const { call, name } of findStrayCalls(context, KEYED_CALLS, findCalls(context, KEYED_CALLS, BOTH)))
    reportIfString(context, call.getArguments()[0], name);
});

function reportIfString({ usages, report }: MigrationContext, key: Node | undefined, name: string): void {
  if (key && isOnly(kindsOf(usages, key), 'string'))
    report(key, `If this is ${name} of React Query, its key must be an array now: [this string].`);
}

interface Wrapping {
  context: MigrationContext;
  seen: Set<Node>;
  /** Whether a key that cannot be judged is a finding. */
  isOld: boolean;
}

/** Puts a key that is a string into an array, which version 3 took for the same key. */
function wrap(key: Node, wrapping: Wrapping): void {
  const { context, seen, isOld } = wrapping;
  const { usages, edit } = context;
  if (seen.has(key)) return;
  seen.add(key);
  const node = syntax.inner(key);
  const kinds = kindsOf(usages, node);
  if (kinds && !kinds.includes('string') && !kinds.includes('key')) return;
  const definition = usages.definition(node);
  const declaration = Node.isIdentifier(node) ? syntax.declarations(node)[0]?.getParent() : undefined;
  const typed = definition.getParent();
  const isTypedAsKey =
    Node.isVariableDeclaration(typed) && /^(Query|Mutation)Key$/.test(typed.getTypeNode()?.getText() ?? '');
  if (isTypedAsKey && definition !== node) return wrap(definition, wrapping);
  if (kinds?.length === 1 && kinds[0] === 'string') {
    const target = Node.isAsExpression(key) && /Key$/.test(key.getTypeNodeOrThrow().getText()) ? node : key;
    const parent = target.getParent();
    if (Node.isShorthandPropertyAssignment(parent)) return edit.replace(parent, [parent.getName(), ': [', target, ']']);
    return edit.replace(target, ['[', target, ']']);
  }
  // A value typed QueryKey becomes an array where it is made, since that type no longer takes a string.
  const isKey = kinds?.includes('key') === true;
  const parts =
    branchesOf(node).length > 0
      ? branchesOf(node)
      : isKey
        ? originsOf(context, declaration && Node.isParameterDeclaration(declaration) ? declaration : definition)
        : [];
  for (const part of parts) wrap(part, wrapping);
  if (parts.length === 0 && (kinds?.includes('string') || (isOld && !isKey))) context.report(key, MAY_BE_STRING);
}

function originsOf({ usages }: MigrationContext, definition: Node): Node[] {
  const fn = Node.isCallExpression(definition) ? usages.definition(definition.getExpression()) : undefined;
  if (fn) return syntax.returnedBy(fn);
  return [...branchesOf(definition), ...sourcesOf(usages, definition)];
}

function wrapQueryLists(context: MigrationContext, module: string): void {
  for (const { call, certain } of findCalls(context, ['useQueries'], [module])) {
    const [list] = call.getArguments();
    if (!list) continue;
    const isList =
      module === FORMER_PACKAGE
        ? !isOnly(kindsOf(context.usages, list), 'object')
        : isOnly(kindsOf(context.usages, list), 'array');
    if (!isList) continue;
    if (certain && !Node.isSpreadElement(list))
      mergeArguments(context.edit, call, [{ argument: list, as: { key: 'queries' } }]);
    else context.report(list, 'useQueries now takes { queries }, not the list itself.');
  }
}
