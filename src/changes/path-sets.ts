import { isRecord } from '../collections.js';
import { type Some, listOf } from './change.js';

/** A registry's `paths`: sets of paths by name. */
export type PathSets = Record<string, Some<string>>;

const SET = /^%([\w$]+)(.*)$/;

/** The paths that one stands for: `%Reply.send` is `.send` after each path of the set `Reply`. */
export function expandPath(path: string, sets: PathSets, within: string[] = []): string[] {
  const [, name, rest] = SET.exec(path) ?? [];
  if (name === undefined || !Object.hasOwn(sets, name) || within.includes(name)) return [path];
  return listOf(sets[name]).flatMap((start) => expandPath(start, sets, [...within, name]).map((one) => one + rest));
}

/** The name of a set that a path still holds after expansion, since it is unknown or holds itself. */
export function unknownSetIn(paths: string[]): string | undefined {
  return paths.map((path) => SET.exec(path)?.[1]).find(Boolean);
}

/** A change with the sets in its `of`, and in those of its guards, spelt out. */
export function withPathsExpanded<Holder extends object>(holder: Holder, sets: PathSets): Holder {
  const { of, where } = holder as { of?: Some<string>; where?: unknown };
  const paths = listOf(of).flatMap((path) => expandPath(path, sets));
  const guards =
    isRecord(where) && Object.entries(where).map(([hole, guard]) => [hole, withPathsExpanded(guard!, sets)]);
  return {
    ...holder,
    ...(listOf(of).some((path) => SET.test(path)) && { of: paths }),
    ...(guards && { where: Object.fromEntries(guards) as unknown }),
  };
}
