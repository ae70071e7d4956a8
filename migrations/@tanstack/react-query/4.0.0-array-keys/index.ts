import { type MigrationContext, defineMigration, syntax, versions } from 'depmigrate';
import { Node } from 'ts-morph';
import { ALL_MODULES, FORMER_PACKAGE, MODULES } from '../api.js';
import { isOnly, kindsOf, withoutKeys } from '../argument-kind.js';
import { findCalls, findStrayCalls } from '../calls.js';
import { mergeArguments } from '../object-layout.js';
import { findPlaces } from '../option-places.js';

const KEYED_CALLS = [
  ...['%RqHook', '%RqFetch', '%RqFilterCall', '%RqKeyLookup', '%RqClient.setQueryData', 'hashQueryKey'],
  ...['%RqClient.setQueryDefaults', '%RqClient.getQueryDefaults', 'useMutation', 'useIsMutating'],
  ...['%RqClient.setMutationDefaults', '%RqClient.getMutationDefaults', '%RqClient.isMutating'],
];

export default defineMigration((context) => {
  const seen = new Set<Node>();
  for (const modules of [[FORMER_PACKAGE], MODULES]) {
    // Only code that still imports the old name is known to have been written when a key could be a string.
    const isOld = modules !== MODULES;
    const places = [...findPlaces(context, 'queries', modules), ...findPlaces(context, 'mutations', modules)];
    const objects = places.flatMap(({ options }) => options);
    for (const { call, certain, name } of findCalls(context, KEYED_CALLS, modules)) {
      const [first] = call.getArguments();
      if (!first || Node.isSpreadElement(first) || !certain) continue;
      objects.push(...withoutKeys(context, [first]));
      wrap(context, first, { seen, isOld: isOld && name !== 'useMutation' });
    }
    for (const key of ['queryKey', 'mutationKey'].flatMap((name) => context.values.option(objects, name).values))
      wrap(context, key, { seen, isOld });
    wrapQueryLists(context, modules, isOld);
  }
  reportDoubtfulCalls(context);
});

function isFromThree({ start }: MigrationContext): boolean {
  return start !== undefined && !versions.isAtLeast(start, '4.0.0');
}

/** Puts a key that is a string into an array, which version 3 took for the same key. With `isOld`, doubt is a finding. */
function wrap(context: MigrationContext, key: Node, state: { seen: Set<Node>; isOld: boolean }): void {
  const { values, edit, report } = context;
  if (state.seen.has(key)) return;
  state.seen.add(key);
  const node = syntax.inner(key);
  const kinds = kindsOf(context, node, { asksChecker: state.isOld || isFromThree(context) });
  if (kinds?.join() === 'string') {
    const target = Node.isAsExpression(key) && /Key$/.test(key.getTypeNodeOrThrow().getText()) ? node : key;
    const parent = target.getParent();
    if (Node.isShorthandPropertyAssignment(parent)) return edit.replace(parent, [parent.getName(), ': [', target, ']']);
    return edit.replace(target, ['[', target, ']']);
  }
  const isKey = kinds?.includes('key');
  const mayBeBare = kinds?.some((kind) => kind === 'string' || kind === 'number');
  if (kinds && !isKey && !mayBeBare) return;
  const branches = values.branches(node);
  const parts = branches.length > 1 ? branches : isKey ? originsOf(context, node) : [];
  for (const part of parts) wrap(context, part, state);
  if (parts.length === 0 && (mayBeBare || (state.isOld && !isKey)))
    report(key, 'Keys must be arrays now. If this can be a string, make it [that string].');
}

/** A value typed QueryKey becomes an array where it is made, since that type no longer takes a string. */
function originsOf({ usages }: MigrationContext, key: Node): Node[] {
  if (Node.isCallExpression(key)) return syntax.returnedBy(usages.definition(key.getExpression()));
  const declaration = syntax.declarations(key)[0]?.getParent();
  if (Node.isParameterDeclaration(declaration)) return usages.passedTo(declaration) ?? [];
  const source = Node.isVariableDeclaration(declaration) ? declaration.getInitializer() : usages.definition(key);
  return Node.isExpression(source) && source !== key ? [source] : [];
}

function wrapQueryLists(context: MigrationContext, modules: string[], isOld: boolean): void {
  for (const { call, certain } of findCalls(context, ['useQueries'], modules)) {
    const [list] = call.getArguments();
    const kinds = list && kindsOf(context, list, { asksChecker: isOld || isFromThree(context) });
    if (!list || (isOld ? isOnly(kinds, 'object') : !isOnly(kinds, 'array'))) continue;
    if (certain && !Node.isSpreadElement(list))
      mergeArguments(context.edit, call, [{ argument: list, as: { key: 'queries' } }]);
    else context.report(list, 'useQueries now takes { queries }, not the list itself.');
  }
}

function reportDoubtfulCalls(context: MigrationContext): void {
  const calls = findCalls(context, KEYED_CALLS, ALL_MODULES);
  const isOld = context.usages.imports(FORMER_PACKAGE).length > 0;
  const strays = isOld ? findStrayCalls(context, calls, ['getQueryData', 'setQueryData']) : [];
  for (const { call, name } of [...calls, ...strays].filter(({ certain }) => !certain)) {
    const [key] = call.getArguments();
    if (key && isOnly(kindsOf(context, key, { asksChecker: isOld || isFromThree(context) }), 'string'))
      context.report(key, `If this is ${name} of React Query, its key must be an array now: [this string].`);
  }
}
