import { forkPoint } from '../git/checkout.js';
import type { Step } from '../plan/plan.js';
import { gitLines } from '../run-git.js';
import { listSome } from '../wording.js';
import type { Base } from './bases.js';
import { TODAY, type Timeline } from './timeline.js';

/** How a message names some migrations. */
export function idsOf(steps: Step[]): string {
  return listSome([...new Set(steps.map(({ entry }) => entry.id))], 2);
}

/**
 * A fresh clone has no reflog, so a branch that was rebased onto the upgrade looks as if it was written after it. Only
 * the dates of its commits say otherwise, and they cannot say whether it has been migrated since.
 */
export function untracedWarnings(timeline: Timeline, bases: Base[]): string[] {
  const { checkout, history } = timeline;
  const base = bases.find(({ steps }) => steps.some(({ entry }) => !entry.repeatable));
  const step = base?.steps.find(({ entry, recorded }) => !entry.repeatable && recorded);
  if (!base || !step) return [];
  const applied = timeOfRun(timeline, base, step);
  const suspects = [...base.sources].filter(([id, sources]) => {
    const commit = sources.length === 1 && /^[0-9a-f]+$/.test(id) ? history.commit(id) : undefined;
    return (
      commit && commit.authored < applied && commit.committed > commit.authored && timeline.hasLine(sources[0]!, step)
    );
  });
  const fork = suspects.length > 0 ? forkPoint(checkout) : undefined;
  const own = fork ? gitLines(checkout.root, ['rev-list', checkout.head, '--not', fork]) : [];
  const untraced = suspects.filter(([id]) => own.includes(id)).map(([id]) => id.slice(0, 7));
  if (untraced.length === 0) return [];
  return [
    `This branch was begun before ${step.entry.id} ran and has been rebased (${untraced.slice(0, 3).join(', ')}${untraced.length > 3 ? ', …' : ''}), and this clone lacks its earlier commits. Run depmigrate where it was rebased, or pass its earlier tip to --base.`,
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
