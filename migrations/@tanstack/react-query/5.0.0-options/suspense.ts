import type { MigrationContext } from 'depmigrate';
import { Node } from 'ts-morph';
import { findCalls } from '../calls.js';
import { type OptionPlace, literalOf, readsFrom } from '../option-places.js';
import { traceKey } from '../../../common/call-options.js';

const HOOKS: Record<string, string> = { useQuery: 'useSuspenseQuery', useInfiniteQuery: 'useSuspenseInfiniteQuery' };

/** The suspense hooks ignore these. */
const IGNORED = ['enabled', 'placeholderData', 'keepPreviousData'];
/** They ignore these too, which `suspense` set to true. */
const IMPLIED = ['useErrorBoundary', 'throwOnError'];
/** Their results have these with other types, or not at all. */
const NARROWED = ['status', 'isPlaceholderData'];

const ADVICE =
  'Call useSuspenseQuery or its kin where a query suspends; they take no enabled, placeholderData or throwOnError.';

export function migrateSuspense(context: MigrationContext, places: OptionPlace[], defaults: Node[]): void {
  const { edit, report } = context;
  const inDefaults = traceKey(context, defaults, 'suspense');
  const objects = places.map(({ options }) => options);
  const all = [...new Set([...inDefaults, ...traceKey(context, objects, 'suspense')])];
  if (all.length === 0) return;
  const isNeverOn = all.every((property) => literalOf(context, property) === 'false');
  for (const property of all) {
    const object = property.getParent();
    const place = places.find(({ options }) => options === object);
    const value = literalOf(context, property);
    const isNeedless =
      (place && isPlain(place) && inDefaults.length === 0) || (isNeverOn && defaults.includes(object!));
    if (value === 'false' ? isNeedless : value === 'true' && place && useSuspenseHook(context, place, defaults))
      edit.remove(property);
    else report(property, `The option suspense is gone. ${ADVICE}`);
  }
  // The default stays, with its finding, since the hooks of other packages may depend on it too.
  const suspending = inDefaults.filter((property) => literalOf(context, property) === 'true');
  if (suspending.length === 0 || suspending.length < findCalls(context, ['QueryClient']).length) return;
  for (const place of places.filter(({ name }) => name in HOOKS)) {
    const followsDefault = traceKey(context, place.options, 'suspense').length === 0;
    if (followsDefault && !useSuspenseHook(context, place, defaults))
      report(place.call, `This query suspends by a default that is gone. ${ADVICE}`);
  }
}

function isPlain({ options }: OptionPlace): boolean {
  return Node.isObjectLiteralExpression(options) && !options.getProperties().some(Node.isSpreadAssignment);
}

/** False if the hook that suspends would not do the same. */
function useSuspenseHook(context: MigrationContext, place: OptionPlace, defaults: Node[]): boolean {
  const { usages, edit } = context;
  const [hook, callee] = [HOOKS[place.name], place.call.getExpression()];
  const isImport = Node.isIdentifier(callee) && Node.isImportSpecifier(usages.definition(callee));
  const fits =
    hook !== undefined &&
    isImport &&
    isPlain(place) &&
    place.call.getArguments().length === 1 &&
    [...IGNORED, ...IMPLIED].every((key) => traceKey(context, place.options, key).length === 0) &&
    IGNORED.every((key) => traceKey(context, defaults, key).length === 0) &&
    IMPLIED.flatMap((key) => traceKey(context, defaults, key)).every((one) => literalOf(context, one) === 'true') &&
    NARROWED.every((member) => readsFrom(context, [place], member).length === 0);
  if (fits) edit.replace(callee, edit.addImport(callee, place.module, hook));
  return fits;
}
