import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { PACKAGE } from '../api.js';
import { findCalls } from '../calls.js';
import { declaredType, partsOf } from '../declared-type.js';
import { findPlaces } from '../option-places.js';
import { findTypeReferences, isTypeReference } from '../type-references.js';

/** An object that is spread into options which have `keys` of their own. */
interface Spread {
  types: Node[];
  keys: string[];
  /** Whether it is seen to hold a key all the same. */
  gives(key: string): boolean;
}

/**
 * The option types now require `queryKey`, and those of infinite queries two more keys. A wrapper that supplies these
 * itself must not ask them of its callers.
 */
export function relaxOptionTypes(context: MigrationContext): void {
  const { edit } = context;
  const types = findTypeReferences(context, ['%RqOptionsType']);
  const spreads = types.length > 0 ? findSpreads(context) : [];
  for (const type of types) {
    const users = spreads.filter((spread) => spread.types.includes(type));
    const keys = [...new Set(users.flatMap((user) => user.keys))].filter((key) => !isRelaxed(type, key));
    if (keys.length === 0) continue;
    const union = keys.map((key) => edit.quote(type, key)).join(' | ');
    const around = type.getParent();
    const omitted = isTypeReference(around) && /^Omit\b/.test(around.getText()) && around.getTypeArguments()[1];
    if (users.some((user) => keys.some(user.gives))) edit.replace(type, ['Partial<', type, '>']);
    else if (omitted) edit.insertAfter(omitted, ` | ${union}`);
    else edit.replace(type, ['Omit<', type, `, ${union}>`]);
  }
}

function findSpreads(context: MigrationContext): Spread[] {
  return findPlaces(context, 'queries').flatMap(({ name, options }) => {
    const object = options[0] && syntax.inner(options[0]);
    if (!Node.isObjectLiteralExpression(object) || !object.getProperty('queryKey')) return [];
    const paging = [...(object.getProperty('getNextPageParam') ? ['getNextPageParam'] : []), 'initialPageParam'];
    const scope = (object.getFirstAncestor(syntax.isFunction) ?? object).getText();
    return spreadInto(object).map((source) => ({
      types: typesBehind(context, source),
      keys: ['queryKey', ...(/infinite/i.test(name) ? paging : [])],
      gives: (key) => new RegExp(`\\.${key}\\b`).test(scope) || context.values.option(source, key).values.length > 0,
    }));
  });
}

function spreadInto(object: Node): Node[] {
  const properties = Node.isObjectLiteralExpression(object) ? object.getProperties() : [];
  return properties.filter(Node.isSpreadAssignment).map((spread) => spread.getExpression());
}

/** The types that describe an object, and those of the wrappers that hand it down. */
function typesBehind(context: MigrationContext, expression: Node): Node[] {
  const { usages, values } = context;
  const seen = new Set(values.branches(expression));
  for (const node of seen) {
    const sources = [...spreadInto(node), ...(usages.passedTo(usages.definition(node)) ?? [])];
    for (const branch of sources.flatMap((source) => values.branches(source))) seen.add(branch);
  }
  return [...seen].flatMap((node) => declaredType(usages, node) ?? []).flatMap((type) => partsOf(usages, type));
}

function isRelaxed(type: Node, key: string): boolean {
  const generics = type.getAncestors().filter(isTypeReference);
  return generics.some((above) => {
    const isListed = above.getTypeArguments()[1]?.getText().includes(key);
    return (isListed ? /^Omit\b/ : /^(Partial|Pick)\b/).test(above.getText());
  });
}

/** The type argument for `data` was that of one page, and is now that of all of them. */
export function migrateInfiniteTypes(context: MigrationContext): void {
  const calls = findCalls(context, ['useInfiniteQuery']).flatMap(({ call, certain }) => (certain ? call : []));
  const options = findTypeReferences(context, ['UseInfiniteQueryOptions', 'InfiniteQueryObserverOptions']);
  const types = [
    ...[...calls, ...options].map((generic) => generic.getTypeArguments()[2]),
    ...findTypeReferences(context, ['%RqInfiniteResultType']).map((generic) => generic.getTypeArguments()[0]),
  ];
  for (const data of types) {
    if (!data || /^(any|unknown)$|\bInfiniteData\b/.test(data.getText())) continue;
    context.edit.replace(data, [context.edit.addImport(data, PACKAGE, 'InfiniteData', { type: true }), '<', data, '>']);
  }
}
