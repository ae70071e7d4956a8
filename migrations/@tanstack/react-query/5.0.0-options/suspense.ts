import type { MigrationContext } from 'depmigrate';
import type { Node } from 'ts-morph';
import { findCalls } from '../calls.js';
import { type OptionPlace, findDefaults, findPlaces, flagOf, isPlainObject } from '../option-places.js';

const HOOKS: Record<string, string> = { useQuery: 'useSuspenseQuery', useInfiniteQuery: 'useSuspenseInfiniteQuery' };

/** The suspense hooks ignore these. */
const IGNORED = ['enabled', 'placeholderData', 'keepPreviousData'];
/** They ignore these too, which `suspense` set to true. */
const IMPLIED = ['useErrorBoundary', 'throwOnError'];
/** Their results have these with other types, or not at all. */
const NARROWED = ['status', 'isPlaceholderData'];

const ADVICE =
  'Call useSuspenseQuery or its kin where a query suspends; they take no enabled, placeholderData or throwOnError.';

export function migrateSuspense(context: MigrationContext): void {
  const { values, edit, report } = context;
  const [places, defaults] = [findPlaces(context, 'queries'), findDefaults(context, 'queries')];
  const inDefaults = values.option(defaults, 'suspense').properties;
  const all = values.option([...defaults, ...places.flatMap(({ options }) => options)], 'suspense').properties;
  const isNeverOn = all.every((property) => flagOf(context, property) === false);
  for (const property of all) {
    const [object, flag] = [property.getParentOrThrow(), flagOf(context, property)];
    const place = places.find(({ options }) => options.includes(object));
    const isNeedless = place
      ? isPlainObject(object) && inDefaults.length === 0
      : isNeverOn && defaults.includes(object);
    if (flag === false ? isNeedless : flag && place && useSuspenseHook(context, place, defaults)) edit.remove(property);
    else report(property, `The option suspense is gone. ${ADVICE}`);
  }
  // The default stays, with its finding, since the hooks of other packages may depend on it too.
  const suspending = inDefaults.filter((property) => flagOf(context, property));
  if (suspending.length === 0 || suspending.length < findCalls(context, ['QueryClient']).length) return;
  for (const place of places.filter(({ name }) => name in HOOKS)) {
    const followsDefault = values.option(place.options, 'suspense').properties.length === 0;
    if (followsDefault && !useSuspenseHook(context, place, defaults))
      report(place.call, `This query suspends by a default that is gone. ${ADVICE}`);
  }
}

/** False if the hook that suspends would not do the same. */
function useSuspenseHook(context: MigrationContext, { call, name, options }: OptionPlace, defaults: Node[]): boolean {
  const { usages, values, rewrite } = context;
  const setIn = (objects: Node[], keys: string[]): Node[] =>
    keys.flatMap((key) => values.option(objects, key).properties);
  const fits =
    name in HOOKS &&
    isPlainObject(options[0]) &&
    [...setIn(options, [...IGNORED, ...IMPLIED]), ...setIn(defaults, IGNORED)].length === 0 &&
    setIn(defaults, IMPLIED).every((property) => flagOf(context, property)) &&
    usages.trace(NARROWED, { from: call }).length === 0;
  return fits && rewrite(call, { from: `${name}($options)`, to: `${HOOKS[name]}($options)` }) === true;
}
