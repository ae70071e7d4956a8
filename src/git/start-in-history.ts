import { remember } from '../collections.js';
import { tryGit } from '../run-git.js';
import type { Repository } from '../workspace/repository.js';
import { isSourcePath } from '../workspace/sources.js';
import type { KnownVersion } from '../workspace/target.js';
import { compareVersions } from '../workspace/versions.js';
import { type Checkout, DEFAULT_BRANCHES, checkoutOf, forkPoint, resolveBase } from './checkout.js';
import { Declaration, type Subject, lookAhead } from './version-at.js';

interface Point {
  commit: string;
  label: string;
}

const points = new WeakMap<Checkout, Point[]>();

/**
 * The version that the code was written for, going by git: that of `base`, else of HEAD, its parent or the point at which
 * the branch left the default branch, whichever first has one below `target`.
 */
export function startInHistory(
  repository: Repository,
  subject: Subject,
  target: string,
  base?: string,
): KnownVersion | undefined {
  const checkout = checkoutOf(repository);
  const stated = base === undefined ? undefined : [{ commit: resolveBase(checkout, base), label: base }];
  if (typeof checkout === 'string') return undefined;
  const candidates = stated ?? remember(points, checkout, () => pointsOf(checkout, repository));
  let found: (Point & { version: string }) | undefined;
  for (const point of candidates) {
    const version = Declaration.at(checkout, point.commit, repository, subject)?.versionBelow(target);
    if (!version || (found && compareVersions(version, found.version) >= 0)) continue;
    // Of two bumps in a row the earlier counts, unless code changed with it: that may have been a migration by hand.
    if (found && changesSources(checkout, point.commit, found.commit)) break;
    found = { ...point, version };
  }
  return found && { version: found.version, source: `git, at ${found.label}` };
}

function pointsOf(checkout: Checkout, repository: Repository): Point[] {
  const { head, objects } = checkout;
  // One process finds the parent and the default branch.
  const [parent] = objects.resolve([`${head}^`, ...DEFAULT_BRANCHES]);
  const all = [
    { commit: head, label: 'HEAD' },
    { commit: parent, label: 'the parent of HEAD' },
    { commit: forkPoint(checkout), label: 'the start of the branch' },
  ];
  const distinct = all.filter(
    (point, index): point is Point =>
      point.commit !== undefined && all.findIndex(({ commit }) => commit === point.commit) === index,
  );
  lookAhead(
    checkout,
    distinct.map(({ commit }) => commit),
    repository,
  );
  return distinct;
}

function changesSources({ root }: Checkout, from: string, to: string): boolean {
  const paths = tryGit(root, ['diff-tree', '-r', '-z', '--name-only', '--relative', from, to])?.toString().split('\0');
  return paths?.some(isSourcePath) ?? true;
}
