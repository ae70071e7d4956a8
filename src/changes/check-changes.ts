import { didYouMean } from '../nearest.js';
import type { Change } from './change.js';
import { kindOf } from './kinds/index.js';
import { type PathSets, unknownSetIn, withPathsExpanded } from './path-sets.js';
import type { Problem } from './schema.js';

/** What the schema cannot say about a list of changes. */
export function findChangesProblem(changes: readonly Change[], sets: PathSets): Problem | undefined {
  for (const [index, written] of changes.entries()) {
    const change = withPathsExpanded(written, sets);
    const { check, paths } = kindOf(change);
    const set = unknownSetIn(paths?.(change) ?? []);
    const problem = set === undefined ? check?.(change) : unknownSet(set, sets);
    if (problem) return { ...problem, path: [index, ...problem.path] };
  }
  return undefined;
}

export function unknownSet(name: string, sets: PathSets): Problem {
  if (Object.hasOwn(sets, name)) return { path: [], message: `the set %${name} holds itself. Spell its paths out.` };
  return { path: [], message: `%${name} is not under the registry's "paths".${didYouMean(name, Object.keys(sets))}` };
}
