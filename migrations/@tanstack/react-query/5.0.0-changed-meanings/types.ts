import { type Code, type MigrationContext, type Usages, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { PACKAGE, QUERY_OPTION_TYPES } from '../api.js';
import { branchesOf, sourcesOf } from '../argument-kind.js';
import { findCalls } from '../calls.js';
import { declaredType, partsOf } from '../declared-type.js';
import { type OptionPlace, isInfinite } from '../option-places.js';
import { findTypeReferences } from '../type-references.js';
import { isFunction } from '../../../common/nodes.js';
import { traceKey } from '../../../common/call-options.js';

/**
 * The option types now require `queryKey`, and those of infinite queries two more keys. A wrapper that supplies these
 * itself must not ask them of its callers.
 */
export function relaxOptionTypes(context: MigrationContext, places: OptionPlace[]): void {
  const { usages, edit } = context;
  const references = new Set<Node>(findTypeReferences(context, QUERY_OPTION_TYPES).map(({ reference }) => reference));
  const relaxed = new Map<Node, { keys: Set<string>; isGiven: boolean }>();
  for (const place of references.size > 0 ? places : []) {
    const object = syntax.inner(place.options);
    if (!Node.isObjectLiteralExpression(object)) continue;
    const required = ['queryKey', ...(isInfinite(place) ? ['getNextPageParam'] : [])];
    const supplied = required.filter((key) => object.getProperty(key));
    if (!supplied.includes('queryKey')) continue;
    for (const spread of object.getProperties().filter(Node.isSpreadAssignment)) {
      for (const part of typesBehind(usages, spread.getExpression()).filter((other) => references.has(other))) {
        const keys = [...supplied, ...(isInfinite(place) ? ['initialPageParam'] : [])].filter(
          (key) => !isRelaxed(part, key),
        );
        const isRead = (key: string): boolean => new RegExp(`\\.${key}\\b`).test(scopeOf(spread).getText());
        const isGiven = keys.some((key) => isRead(key) || traceKey(context, spread.getExpression(), key).length > 0);
        const earlier = relaxed.get(part);
        relaxed.set(part, {
          keys: new Set([...(earlier?.keys ?? []), ...keys]),
          isGiven: isGiven || earlier?.isGiven === true,
        });
      }
    }
  }
  for (const [type, { keys, isGiven }] of relaxed) {
    if (keys.size === 0) continue;
    const union = [...keys].map((key) => edit.quote(type, key)).join(' | ');
    const omitted = omitAround(type)?.getTypeArguments()[1];
    if (isGiven) edit.replace(type, ['Partial<', type, '>']);
    else if (omitted) edit.insertAfter(omitted, ` | ${union}`);
    else edit.replace(type, ['Omit<', type, `, ${union}>`]);
  }
}

/** The types that describe an object, and those of the wrappers that hand it down. */
function typesBehind(usages: Usages, expression: Node, seen = new Set<Node>()): Node[] {
  const node = syntax.inner(expression);
  if (seen.has(node)) return [];
  seen.add(node);
  const type = declaredType(usages, node);
  const spreads = Node.isObjectLiteralExpression(node) ? node.getProperties().filter(Node.isSpreadAssignment) : [];
  const sources = [
    ...spreads.map((spread) => spread.getExpression()),
    ...branchesOf(node),
    ...sourcesOf(usages, usages.definition(node)),
  ];
  return [...(type ? partsOf(usages, type) : []), ...sources.flatMap((source) => typesBehind(usages, source, seen))];
}

function scopeOf(node: Node): Node {
  return node.getFirstAncestor(isFunction) ?? node;
}

function omitAround(type: Node): { getTypeArguments(): Node[] } | undefined {
  const parent = type.getParent();
  const isGeneric = Node.isTypeReference(parent) || Node.isExpressionWithTypeArguments(parent);
  return isGeneric && /^Omit\b/.test(parent.getText()) ? parent : undefined;
}

function isRelaxed(type: Node, key: string): boolean {
  return type.getAncestors().some((above) => {
    if (!above.isKind(SyntaxKind.TypeReference) && !Node.isExpressionWithTypeArguments(above)) return false;
    const isListed = above.getTypeArguments()[1]?.getText().includes(key) === true;
    return /^Partial\b/.test(above.getText()) || new RegExp(isListed ? '^Omit\\b' : '^Pick\\b').test(above.getText());
  });
}

/** Where each generic takes the type of `data`. That was the type of one page, and is now that of all of them. */
const DATA_ARGUMENT: Record<string, number> = {
  useInfiniteQuery: 2,
  UseInfiniteQueryOptions: 2,
  InfiniteQueryObserverOptions: 2,
  UseInfiniteQueryResult: 0,
  InfiniteQueryObserverResult: 0,
  InfiniteQueryObserverBaseResult: 0,
};

export function migrateInfiniteTypes(context: MigrationContext): void {
  const generics = [
    ...findTypeReferences(context, Object.keys(DATA_ARGUMENT)),
    ...findCalls(context, ['useInfiniteQuery']).flatMap(({ call, name, certain }) =>
      certain ? { reference: call, name } : [],
    ),
  ];
  for (const { reference, name } of generics) {
    const data = reference.getTypeArguments()[DATA_ARGUMENT[name]!];
    if (!data || /^(any|unknown)$|\bInfiniteData\b/.test(data.getText())) continue;
    const pages: Code = context.edit.addImport(data, PACKAGE, 'InfiniteData', { type: true });
    context.edit.replace(data, [pages, '<', data, '>']);
  }
}
