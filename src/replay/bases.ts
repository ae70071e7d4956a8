import { remember } from '../collections.js';
import type { SourceFiles } from '../engine/source-files.js';
import type { Step } from '../plan/plan.js';
import { spawnGit } from '../run-git.js';
import { revivedIn } from './revived.js';
import type { Timeline } from './timeline.js';

/** A commit with code for the old version, and the migrations that it has yet to get. */
export interface Base {
  commit: string;
  steps: Step[];
  /** `stated`: a person named it. `vouched`: and it is an ancestor, so they also mean code that came back since. */
  trust: 'doubtful' | 'found' | 'stated' | 'vouched';
  /** The commits between it and today. */
  sources: Map<string, string[]>;
  /** Set if it counts only for the code in these files that its child `removedBy` took away, and that has come back. */
  paths?: string[];
  removedBy?: string;
}

export interface Bases {
  /** Those that lie before the most migrations come first. */
  bases: Base[];
  /** The once-only steps for which a shallow clone ends too soon. */
  cutOff: Step[];
  /** The once-only steps for which history holds no code as written for the old version. */
  baseless: Step[];
}

/**
 * The bases for `leading`. Each gets all of `steps` that it lacks, since a later migration may have changed the same
 * places, or the import that they rely on.
 */
export function findBases(
  timeline: Timeline,
  leading: Step[],
  steps: Step[],
  { stated, files }: { stated: string | undefined; files: SourceFiles },
): Bases {
  const { root, head } = timeline.checkout;
  const bases = new Map<string, Base>();
  const result: Omit<Bases, 'bases'> = { cutOff: [], baseless: [] };
  const revived = new Map<string, Map<string, string[]>>();
  let isAncestor: boolean | undefined;
  for (const step of leading) {
    const since = timeline.since(step);
    const add = (commit: string, trust: Base['trust'], part?: Pick<Base, 'paths' | 'removedBy'>): void => {
      const isLacking = (other: Step): boolean =>
        other === step ||
        (timeline.isOld(commit, step) && trust === 'found'
          ? timeline.isOld(commit, other)
          : !timeline.hasLine(commit, other));
      const base = remember(bases, `${commit} ${trust} ${part?.paths?.join()}`, () => ({
        commit,
        trust,
        ...part,
        steps: [],
        sources: new Map(),
      }));
      base.steps = steps.filter((other) => base.steps.includes(other) || isLacking(other));
      for (const [id, sources] of since.sources)
        base.sources.set(id, [...new Set([...(base.sources.get(id) ?? []), ...sources])]);
      base.sources.delete(commit);
    };
    if (stated && !timeline.hasLine(stated, step)) {
      isAncestor ??= spawnGit(root, ['merge-base', '--is-ancestor', stated, head]).status === 0;
      add(stated, isAncestor ? 'vouched' : 'stated');
      if (isAncestor) continue;
    }
    for (const commit of since.bases) if (commit !== stated) add(commit, 'found');
    if (step.entry.repeatable) continue;
    for (const [removedBy, paths] of remember(
      revived,
      `${step.site.name} ${since.bases.join()} ${since.reverted.join()}`,
      () => revivedIn(since, step, timeline, files),
    )) {
      const parent = timeline.history.commit(removedBy)?.parents[0];
      if (parent && timeline.isOld(parent, step)) add(parent, 'found', { paths, removedBy });
    }
    // A person who gave the first run a base has said that the code after it is new.
    for (const commit of step.recorded?.base ? [] : since.doubtfulBases) if (commit !== stated) add(commit, 'doubtful');
    if (since.isCutOff) result.cutOff.push(step);
    else if (since.bases.length + since.doubtfulBases.length === 0 && !stated) result.baseless.push(step);
  }
  const rank = ({ trust, steps: lacking, paths }: Base): number =>
    trust === 'doubtful' ? 0 : lacking.length + (trust !== 'found' ? 0.5 : paths ? -0.25 : 0);
  return { ...result, bases: [...bases.values()].sort((a, b) => rank(b) - rank(a)) };
}
