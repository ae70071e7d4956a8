import type { MigrationContext } from 'depmigrate';
import type { Node } from 'ts-morph';
import { MODULES, membersOf } from '../api.js';

/** Where options are: in the objects that reach the library, and in whatever has one of its types. */
export interface Options {
  objects: Node[];
  types: string[];
}

/** The places that are certain to spell an option: properties, and reads of a typed object. The others are reported. */
export function findProperties(
  { usages, report }: MigrationContext,
  { objects, types }: Options,
  { key, advice }: { key: string; advice: string },
): Node[] {
  const typed = usages.trace(membersOf(types, key), { module: MODULES }).filter(({ name }) => name);
  const { own, shared } = usages.traceOptions(objects, key);
  const sure = new Set([...own, ...typed.filter(({ certain }) => certain).map(({ node }) => node)]);
  const isSettledByType = sure.size > own.length;
  if (!isSettledByType) usages.options(objects, key, { advice });
  const doubtful = [...shared, ...typed.map(({ node }) => node)].filter((node) => !sure.has(node));
  for (const node of new Set(doubtful.filter((other) => isSettledByType || !shared.includes(other))))
    report(node, `${advice} This object reaches TanStack Query, but is used or typed elsewhere too.`);
  return [...sure];
}
