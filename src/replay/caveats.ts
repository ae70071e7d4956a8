import type { SourceFiles } from '../engine/source-files.js';
import { forkPoint } from '../git/checkout.js';
import { type Commit, changedBetween } from '../git/history.js';
import type { Step } from '../plan/plan.js';
import { gitLines } from '../run-git.js';
import { mentionsModule } from '../usages/text-filter.js';
import { listSome } from '../wording.js';
import type { Base } from './bases.js';
import { TODAY, type Timeline } from './timeline.js';

/** For this long, in seconds, branches from before an upgrade are taken to be around, and one that has landed is spoken of. */
const A_MONTH = 30 * 24 * 3600;

/** How a message names some migrations. */
export function idsOf(steps: Step[]): string {
  return listSome([...new Set(steps.map(({ entry }) => entry.id))], 2);
}

/**
 * A fresh clone has no reflog, so a branch that was rebased onto the upgrade looks as if it was written after it. Only
 * the dates of its commits say otherwise, and they cannot say whether it has been migrated since.
 */
export function untracedWarnings(timeline: Timeline, bases: Base[], files: SourceFiles): string[] {
  const { checkout, history } = timeline;
  const base = bases.find(({ steps }) => steps.some(({ entry }) => !entry.repeatable));
  const step = base?.steps.find(({ entry, recorded }) => !entry.repeatable && recorded);
  if (!base || !step) return [];
  const applied = timeOfRun(timeline, base, step);
  const rewritten = [...base.sources].flatMap(([id, sources]): Commit | [] => {
    const commit = sources.length === 1 && id !== TODAY ? history.commit(id) : undefined;
    const isSuspect = commit && commit.committed > commit.authored && commit.authored < applied + A_MONTH;
    return isSuspect && timeline.hasLine(sources[0]!, step) && timeline.origins.copiesOf(commit).length === 0
      ? commit
      : [];
  });
  if (rewritten.length === 0) return [];
  const fork = forkPoint(checkout);
  const own = new Set(fork ? gitLines(checkout.root, ['rev-list', checkout.head, '--not', fork]) : []);
  // One rebase gives all its commits the same time, so one that is older than the run gives the others away.
  const oldRebases = new Set(rewritten.flatMap(({ authored, committed }) => (authored < applied ? committed : [])));
  const isOfOldBranch = ({ committed }: Commit): boolean =>
    [-1, 0, 1].some((slack) => oldRebases.has(committed + slack));
  const isUser = (path: string): boolean => mentionsModule(files.text(path) ?? '', step.site.name);
  const untraced = rewritten
    .filter((commit) => own.has(commit.id) || (isOfOldBranch(commit) && Date.now() / 1000 < commit.committed + A_MONTH))
    .filter(
      ({ id, authored }) =>
        (own.has(id) && authored < applied) || [...changedBetween(checkout, `${id}^..${id}`).keys()].some(isUser),
    );
  if (untraced.length === 0) return [];
  const commits = listSome(
    untraced.map(({ id }) => id.slice(0, 7)),
    3,
  );
  const sign = untraced.some(isOfOldBranch) ? 'was' : 'may have been';
  return [
    `A branch ${sign} begun before ${step.entry.id} ran and has been rebased (${commits}), and this clone lacks its earlier commits. Run depmigrate where it was rebased, or pass its earlier tip to --base.`,
  ];
}

/** When a migration ran, in seconds. The ledger has only the day; the commit that brought its line has the time. */
function timeOfRun(timeline: Timeline, base: Base, step: Step): number {
  const times = [...base.sources.keys()].flatMap((id) => {
    const commit = id === TODAY ? undefined : timeline.history.commit(id);
    const isFirst =
      commit && timeline.hasLine(id, step) && !commit.parents.some((parent) => timeline.hasLine(parent, step));
    return isFirst ? commit.authored : [];
  });
  return Math.max(Date.parse(step.recorded!.date) / 1000, times.length > 0 ? Math.min(...times) : 0);
}
