import type { MigrationContext } from 'depmigrate';
import { Node } from 'ts-morph';
import { type OptionPlace, literalOf, traceKey } from '../option-places.js';

const HOOKS: Record<string, string> = { useQuery: 'useSuspenseQuery', useInfiniteQuery: 'useSuspenseInfiniteQuery' };

/** The suspense hooks ignore these. */
const IGNORED = ['enabled', 'placeholderData', 'keepPreviousData', 'useErrorBoundary', 'throwOnError'];

const ADVICE =
  'The option suspense is gone. Call useSuspenseQuery or its kin where a query suspends; they take no enabled, placeholderData or throwOnError.';

export function migrateSuspense(context: MigrationContext, places: OptionPlace[], defaults: Node[]): void {
  const { edit, report } = context;
  const inDefaults = traceKey(context, defaults, 'suspense');
  const all = [
    ...new Set([
      ...inDefaults,
      ...traceKey(
        context,
        places.map(({ options }) => options),
        'suspense',
      ),
    ]),
  ];
  if (all.length === 0) return;
  const isNeverOn = all.every((property) => literalOf(context, property) === 'false');
  const hasIgnoredDefault = IGNORED.some((key) => traceKey(context, defaults, key).length > 0);
  for (const property of all) {
    const object = property.getParent();
    const place = places.find(({ options }) => options === object);
    const isPlain =
      place && Node.isObjectLiteralExpression(object) && !object.getProperties().some(Node.isSpreadAssignment);
    const value = literalOf(context, property);
    if (value === 'false' && ((isPlain && inDefaults.length === 0) || (isNeverOn && defaults.includes(object!)))) {
      edit.remove(property);
      continue;
    }
    const hook = place && HOOKS[place.name];
    const callee = place?.call.getExpression();
    const isImport = Node.isIdentifier(callee) && Node.isImportSpecifier(context.usages.definition(callee));
    const fits = isPlain && !hasIgnoredDefault && !IGNORED.some((key) => object.getProperty(key));
    if (value === 'true' && hook && isImport && fits && place.call.getArguments().length === 1) {
      edit.replace(callee, edit.addImport(callee, place.module, hook));
      edit.remove(property);
    } else report(property, ADVICE);
  }
}
