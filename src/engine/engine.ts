import { kindOf } from '../changes/kinds/index.js';
import { changesOf } from '../registry/entry-files.js';
import type { Entry } from '../registry/entry.js';
import type { Job } from './job.js';
import { hasCandidates, undeclaredCandidates } from './candidates.js';
import type { PendingFinding } from './findings.js';
import type { Session } from './session.js';
import type { SourceFiles } from './source-files.js';

/** Runs jobs on one tree, each seeing the result of the one before. The compiler is loaded for the first that needs it. */
export class Engine {
  #session: Session | undefined;

  /** `entries` are all that it will run. Knowing them can spare it the ts-morph project. */
  constructor(
    readonly files: SourceFiles,
    private readonly entries?: Entry[],
  ) {}

  /** Runs a job, and gives the paths that it changed and what it found. */
  async run(job: Job): Promise<{ changed: string[]; findings: PendingFinding[] }> {
    if (!hasCandidates(this.files, job)) return { changed: [], findings: [] };
    return (await import('./run-job.js')).runJob(await this.#openSession(), job);
  }

  /** Findings for the files that a job may concern but does not reach, since their workspaces lack its package. */
  async undeclaredUses(job: Job): Promise<PendingFinding[]> {
    const paths = undeclaredCandidates(this.files, job);
    if (paths.length === 0) return [];
    return (await import('./undeclared-uses.js')).undeclaredUses(await this.#openSession(), job, paths);
  }

  async #openSession(): Promise<Session> {
    return (this.#session ??=
      this.entries?.some(needsProject) === false
        ? new (await import('./session.js')).Session(this.files)
        : new (await import('./project-session.js')).ProjectSession(this.files));
  }
}

/** A module is given ts-morph's nodes, and some changes may ask the type checker. */
function needsProject(entry: Entry): boolean {
  return changesOf(entry)?.some((change) => kindOf(change).needsTypes?.(change)) ?? true;
}
