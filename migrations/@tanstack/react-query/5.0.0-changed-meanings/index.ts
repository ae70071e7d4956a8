import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { MODULES } from '../api.js';
import { findCalls, parametersOf } from '../calls.js';
import { findOptions } from '../option-places.js';
import { reportForeignMutations } from './foreign-mutations.js';
import { migrateLoadingFlags } from './loading.js';
import { migrateInfiniteTypes, relaxOptionTypes } from './types.js';

const INTERVAL =
  'A refetchInterval function now gets the query, not its data. Read query.state.data, which select has not been applied to.';

export default defineMigration((context) => {
  migrateLoadingFlags(context);
  reportForeignMutations(context);
  migrateIntervals(context);
  relaxOptionTypes(context);
  migrateInfiniteTypes(context);
  reportPassedStatuses(context);
  reportOverlappingDefaults(context, 'setQueryDefaults');
  reportOverlappingDefaults(context, 'setMutationDefaults');
});

/** A `refetchInterval` function with one parameter took the selected data, and now takes the query. */
function migrateIntervals(context: MigrationContext): void {
  const { values, edit, report } = context;
  const objects = findOptions(context, 'queries');
  const selecting = objects.filter((object) => values.option(object, 'select').properties.length > 0);
  const ofSelected = values.option(selecting, 'refetchInterval').values;
  for (const value of values.option(objects, 'refetchInterval').values) {
    const [data, second] = parametersOf(context, value);
    if (!data || second || suitsQuery(data.getNameNode())) continue;
    const [name, fn] = [data.getNameNode(), data.getParent()];
    const pattern = ['{ state: { ', name.getText() === 'data' ? '' : 'data: ', name, ' } }'];
    if (ofSelected.includes(value) || fn !== syntax.inner(value) || data.getText() !== name.getText())
      report(value, INTERVAL);
    else edit.replace(data, fn.getFirstChildByKind(SyntaxKind.OpenParenToken) ? pattern : ['(', pattern, ')']);
  }
}

/** Whether a parameter is not used, or only as a query is. */
function suitsQuery(name: Node): boolean {
  if (!Node.isIdentifier(name)) return /^\{\s*state\b[^]*\{\s*data\b/.test(name.getText());
  const readOf = (use: Node): string => syntax.memberOf(syntax.memberOf(use) ?? use)?.getText() ?? '';
  return syntax.references(name).every((use) => /\.state\??\.(data|error)/.test(readOf(use)));
}

/** A status that becomes text, or goes to a component of another package, is now 'pending' there. */
function reportPassedStatuses({ usages, report }: MigrationContext): void {
  for (const { node, certain } of usages.trace('%RqStatus', { module: MODULES })) {
    const parent = syntax.outer(node).getParent();
    const element = parent?.getParentIfKind(SyntaxKind.JsxAttribute)?.getParent().getParent();
    const hasTag = Node.isJsxOpeningElement(element) || Node.isJsxSelfClosingElement(element);
    const isForeign = hasTag && !syntax.isFunction(usages.definition(element.getTagNameNode()));
    if (certain && (isForeign || Node.isTemplateSpan(parent)))
      report(node, "This status is now 'pending' where it was 'loading'. Check what reads it from here on.");
  }
}

/** Only the first registration that matched a key counted. Now all that match are merged, the last winning. */
function reportOverlappingDefaults(context: MigrationContext, method: string): void {
  const { usages, report } = context;
  const keys = findCalls(context, [`%RqClient.${method}`]).flatMap(({ call }) => {
    const key = usages.definition(call.getArguments()[0] ?? call);
    if (!Node.isArrayLiteralExpression(key)) return [];
    return { call, parts: key.getElements().map((part) => usages.definition(part).getText()) };
  });
  const message = `These defaults are now merged with those of a shorter key. Call ${method} for the shorter key first, and override here what must not be inherited.`;
  for (const { call, parts } of keys) {
    const shorter = keys.filter((other) => other.parts.length < parts.length);
    if (shorter.some((other) => other.parts.every((part, index) => part === parts[index]))) report(call, message);
  }
}
