import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { RESULT_MODULES, STATUSES, onClient } from '../api.js';
import { findCalls } from '../calls.js';
import { parametersOf } from '../functions.js';
import { type OptionPlace, findDefaults, findQueryOptions, findTrpcOptions, valuesOf } from '../option-places.js';
import { reportForeignMutations } from './foreign-mutations.js';
import { migrateLoadingFlags } from './loading.js';
import { migrateInfiniteTypes, relaxOptionTypes } from './types.js';
import { isFunction } from '../../../common/nodes.js';
import { traceKey } from '../../../common/call-options.js';

export default defineMigration((context) => {
  const places = [...findQueryOptions(context), ...findTrpcOptions(context, 'queries')];
  const objects = [...places.map(({ options }) => options), ...findDefaults(context, 'queries')];
  migrateLoadingFlags(context, places);
  reportForeignMutations(context);
  migrateIntervals(context, objects);
  relaxOptionTypes(context, places);
  migrateInfiniteTypes(context);
  reportPassedStatuses(context);
  reportOverlappingDefaults(context);
});

/** A `refetchInterval` function with one parameter took the selected data, and now takes the query. */
function migrateIntervals(context: MigrationContext, objects: OptionPlace['options'][]): void {
  const intervals = objects.flatMap((object) =>
    valuesOf(context, object, 'refetchInterval').map((value) => ({ object, value })),
  );
  for (const value of new Set(intervals.map((interval) => interval.value))) {
    const fn = context.usages.definition(value);
    const parameters = parametersOf(fn);
    const [data] = parameters;
    if (!data || parameters.length > 1) continue;
    const name = data.getNameNode();
    const uses = Node.isIdentifier(name) ? syntax.references(name) : undefined;
    const readsQuery = /^\{\s*state\b/.test(name.getText()) && /\{\s*data\b/.test(name.getText());
    if (uses?.length === 0 || readsQuery || uses?.every((use) => /^\w+\??\.state\??\.(data|error)/.test(textFrom(use))))
      continue;
    const selects = intervals.some(
      (other) => other.value === value && traceKey(context, other.object, 'select').length > 0,
    );
    if (selects || fn !== syntax.inner(value) || data.getText() !== name.getText()) {
      context.report(
        value,
        'A refetchInterval function now gets the query, not its data. Read query.state.data, which select has not been applied to.',
      );
      continue;
    }
    const pattern = ['{ state: { ', name.getText() === 'data' ? '' : 'data: ', name, ' } }'];
    const isBare = data
      .getParent()
      .getChildren()
      .every((child) => child.getText() !== '(');
    context.edit.replace(data, isBare ? ['(', pattern, ')'] : pattern);
  }
}

function textFrom(node: Node): string {
  return node
    .getSourceFile()
    .getFullText()
    .slice(node.getStart(), node.getEnd() + 20);
}

/** A status that becomes text, or goes to a component of another package, is now 'pending' there. */
function reportPassedStatuses({ usages, report }: MigrationContext): void {
  for (const { node, certain } of usages.trace(STATUSES, { module: RESULT_MODULES })) {
    const parent = syntax.outer(node).getParent();
    const element = Node.isJsxExpression(parent) ? parent.getParent().getParent()?.getParent() : undefined;
    const isAttribute = Node.isJsxAttribute(parent?.getParent());
    const tag =
      Node.isJsxOpeningElement(element) || Node.isJsxSelfClosingElement(element) ? element.getTagNameNode() : undefined;
    const isForeign = isAttribute && tag && !isFunction(usages.definition(tag));
    if (certain && (isForeign || Node.isTemplateSpan(parent)))
      report(node, "This status is now 'pending' where it was 'loading'. Check what reads it from here on.");
  }
}

/** Only the first registration that matched a key counted. Now all that match are merged, the last winning. */
function reportOverlappingDefaults(context: MigrationContext): void {
  for (const method of ['setQueryDefaults', 'setMutationDefaults']) {
    const keys = findCalls(context, onClient(method)).flatMap(({ call }) => {
      const key = call.getArguments()[0] && context.usages.definition(call.getArguments()[0]!);
      if (!Node.isArrayLiteralExpression(key)) return [];
      return { call, parts: key.getElements().map((part) => context.usages.definition(part).getText()) };
    });
    for (const { call, parts } of keys) {
      const isCovered = keys.some(
        (other) => other.parts.length < parts.length && other.parts.every((part, index) => part === parts[index]),
      );
      if (isCovered)
        context.report(
          call,
          `These defaults are now merged with those of a shorter key. Call ${method} for the shorter key first, and override here what must not be inherited.`,
        );
    }
  }
}
