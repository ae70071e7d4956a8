import { ExpectedError } from '../errors.js';
import { didYouMean } from '../nearest.js';
import type { Search } from '../usages/search.js';
import type { ChangeContext, ChangeHost } from './change-context.js';
import { type Change, listOf } from './change.js';
import { KINDS, kindOf } from './kinds/index.js';

type Apply = (change: Change, context: ChangeContext) => void;

const loaded = new Map<string, Apply>();

/** Loads what `applyChanges` needs. */
export async function loadKinds(): Promise<void> {
  for (const [name, kind] of loaded.size > 0 ? [] : Object.entries(KINDS))
    loaded.set(name, (await kind.load()).default as Apply);
}

/** Queues the edits of a list of changes. All of them match the code as it is now; of two rewrites of one place, the first wins. */
export function applyChanges(changes: readonly Change[], host: ChangeHost, search: Search): void {
  const unknown = changes.find(({ kind }) => !loaded.has(kind));
  if (unknown) {
    const [kind, kinds] = [String(unknown.kind), Object.keys(KINDS)];
    throw new ExpectedError(
      `"${kind}" is not a kind of change.${didYouMean(kind, kinds)}`,
      `The kinds are ${kinds.join(', ')}.`,
    );
  }
  const renamedKeys = new Set(changes.flatMap((change) => kindOf(change).frees?.(change) ?? []));
  const isLast = (change: Change): number => Number(kindOf(change).isLast === true);
  inOnePass(host, { renamedKeys, search }, (context) => {
    for (const change of changes.toSorted((a, b) => isLast(a) - isLast(b)))
      loaded.get(change.kind)!(change, { ...context, search: searchFor(change, search) });
  });
}

/** Gives `work` a context, and writes what it has gathered. */
export function inOnePass<Result>(
  host: ChangeHost,
  given: Pick<ChangeContext, 'search'> & Partial<ChangeContext>,
  work: (context: ChangeContext) => Result,
): Result {
  const context: ChangeContext = { ...host, renamedKeys: new Set(), gathered: new Map(), ...given };
  const result = work(context);
  for (const edits of context.gathered.values()) edits.write();
  return result;
}

function searchFor(change: Change, usual: Search): Search {
  const {
    interop = usual.interop,
    escapes = usual.escapes,
    global = usual.global,
    namespace = usual.namespace,
  } = change;
  const subpaths = change.subpaths ?? usual.subpaths ?? (escapes === 'always' && 'maybe');
  return {
    ...usual,
    module: change.module ? listOf(change.module) : usual.module,
    interop,
    escapes,
    global,
    namespace,
    subpaths,
  };
}
