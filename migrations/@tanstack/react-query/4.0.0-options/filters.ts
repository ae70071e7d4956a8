import { type MigrationContext, syntax } from 'depmigrate';
import type { Node } from 'ts-morph';
import { ALL_MODULES } from '../api.js';
import { withoutKeys } from '../argument-kind.js';
import { findCalls } from '../calls.js';
import { flagOf, isPlainObject } from '../option-places.js';

const FLAGS = ['active', 'inactive', 'refetchActive', 'refetchInactive', 'fetching'];

const ADVICE =
  "The filters active and inactive are now type, refetchActive and refetchInactive are refetchType ('active', 'inactive', 'all' or 'none'), and fetching is fetchStatus.";

/** Turns the boolean filters into `type`, `refetchType` and `fetchStatus`. */
export function migrateFilters(context: MigrationContext): void {
  for (const { call, name, certain } of findCalls(context, ['%RqFilterCall', '%RqKeyLookup'], ALL_MODULES)) {
    const filters = withoutKeys(context, call.getArguments().slice(0, name === 'setQueriesData' ? 1 : 2));
    const flags = FLAGS.flatMap((flag) => context.values.option(filters, flag).properties);
    if (!flags[0]) continue;
    const object = filters.find(isPlainObject);
    const isKnown = (flag: Node): boolean => flag.getParent() === object && flagOf(context, flag) !== undefined;
    const isPlain = certain && object && flags.every(isKnown);
    if (!isPlain || !replaceFlags(context, flags, name === 'invalidateQueries')) context.report(flags[0], ADVICE);
  }
}

/** False if version 4 cannot say the same. */
function replaceFlags(context: MigrationContext, properties: Node[], invalidates: boolean): boolean {
  const flags = Object.fromEntries(properties.map((flag) => [syntax.keyOf(flag)!, flagOf(context, flag)]));
  const { active, inactive, refetchActive, refetchInactive, fetching } = flags;
  const type = combine(active, inactive);
  if (type === 'none') return false;
  const hasType = (active ?? inactive) !== undefined;
  const refetchType = combine(refetchActive ?? active ?? true, refetchInactive ?? false);
  const isImplied = (refetchActive ?? refetchInactive) === undefined && refetchType === (hasType ? type : 'active');
  const quote = (text: string): string => context.edit.quote(properties[0]!, text);
  const written = [
    ...(hasType ? [`type: ${quote(type)}`] : []),
    ...(invalidates && !isImplied ? [`refetchType: ${quote(refetchType)}`] : []),
    ...(fetching === undefined ? [] : [`fetchStatus: ${quote(fetching ? 'fetching' : 'idle')}`]),
  ];
  for (const [index, property] of properties.entries()) {
    if (written[index]) context.edit.replace(property, written[index]);
    else context.edit.remove(property);
  }
  for (const extra of written.slice(properties.length))
    context.edit.insertInto(properties[0]!.getParentOrThrow(), extra);
  return true;
}

/** In version 3, a flag that is left out is the opposite of the other. */
function combine(active: boolean | undefined, inactive: boolean | undefined): string {
  if (active === inactive) return active === false ? 'none' : 'all';
  return (active ?? !inactive) ? 'active' : 'inactive';
}
