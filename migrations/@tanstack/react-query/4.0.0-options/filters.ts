import { type MigrationContext, code } from 'depmigrate';
import { Node, type ObjectLiteralExpression } from 'ts-morph';
import { FILTER_CALLS, KEY_OR_FILTER_CALLS, onClient } from '../api.js';
import { withoutKeys } from '../argument-kind.js';
import { findCalls } from '../calls.js';
import { literalOf } from '../option-places.js';
import { traceKey } from '../../../common/call-options.js';

const FLAGS = ['active', 'inactive', 'refetchActive', 'refetchInactive', 'fetching'] as const;

type Flags = Partial<Record<(typeof FLAGS)[number], boolean>>;

const ADVICE =
  "The filters active and inactive are now type, refetchActive and refetchInactive are refetchType ('active', 'inactive', 'all' or 'none'), and fetching is fetchStatus.";

/** Turns the boolean filters into `type`, `refetchType` and `fetchStatus`. */
export function migrateFilters(context: MigrationContext, modules: string[]): void {
  const paths = [...FILTER_CALLS, ...KEY_OR_FILTER_CALLS, ...onClient('getQueryData', 'getQueryState')];
  const done = new Set<Node | undefined>();
  for (const { call, name, certain } of findCalls(context, paths, modules)) {
    const filters = withoutKeys(context.usages, call.getArguments().slice(0, name === 'setQueriesData' ? 1 : 2));
    const own = FLAGS.flatMap((flag) => context.usages.traceOptions(filters, flag).own);
    const all = FLAGS.flatMap((flag) => traceKey(context, filters, flag));
    const object = all[0]?.getParent();
    if (!object || done.has(object)) continue;
    done.add(object);
    const isPlain =
      certain &&
      Node.isObjectLiteralExpression(object) &&
      filters.includes(object) &&
      !object.getProperties().some(Node.isSpreadAssignment) &&
      all.every((property) => own.includes(property) && /^(true|false)$/.test(literalOf(context, property) ?? ''));
    if (!isPlain || !rewrite(context, object, name === 'invalidateQueries')) context.report(all[0]!, ADVICE);
  }
}

/** False if version 4 cannot say the same. */
function rewrite(context: MigrationContext, object: ObjectLiteralExpression, invalidates: boolean): boolean {
  const present = FLAGS.filter((flag) => object.getProperty(flag));
  const flags: Flags = Object.fromEntries(
    present.map((flag) => [flag, literalOf(context, object.getProperty(flag)) === 'true']),
  );
  const type = combine(flags.active, flags.inactive);
  const refetchType = combine(flags.refetchActive ?? flags.active ?? true, flags.refetchInactive ?? false);
  if (type === 'none') return false;
  const hasType = 'active' in flags || 'inactive' in flags;
  const needsRefetchType =
    invalidates &&
    ('refetchActive' in flags || 'refetchInactive' in flags || refetchType !== (hasType ? type : 'active'));
  const written = [
    ...(hasType ? [['type', type]] : []),
    ...(needsRefetchType ? [['refetchType', refetchType]] : []),
    ...('fetching' in flags ? [['fetchStatus', flags.fetching ? 'fetching' : 'idle']] : []),
  ].map(([key, value]) => code`${key!}: ${context.edit.quote(object, value!)}`);
  const properties = present.map((flag) => object.getPropertyOrThrow(flag));
  for (const [index, property] of properties.entries()) {
    if (written[index]) context.edit.replace(property, written[index]);
    else context.edit.remove(property);
  }
  for (const extra of written.slice(properties.length)) context.edit.insertInto(object, extra);
  return true;
}

/** In version 3, a flag that is left out is the opposite of the other. */
function combine(active: boolean | undefined, inactive: boolean | undefined): string {
  if (active === inactive) return active === false ? 'none' : 'all';
  return (active ?? !inactive) ? 'active' : 'inactive';
}
