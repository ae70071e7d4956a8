import type { Job } from './job.js';
import { hasCandidates } from './candidates.js';
import type { PendingFinding } from './findings.js';
import type { Session } from './session.js';
import type { SourceFiles } from './source-files.js';

/** Runs jobs on one tree, each seeing the result of the one before. The compiler is loaded for the first that needs it. */
export class Engine {
  #session: Session | undefined;

  constructor(readonly files: SourceFiles) {}

  /** Runs a job, and gives the paths that it changed and what it found. */
  async run(job: Job): Promise<{ changed: string[]; findings: PendingFinding[] }> {
    if (!hasCandidates(this.files, job)) return { changed: [], findings: [] };
    const { runJob, Session } = await import('./run-job.js');
    return runJob((this.#session ??= new Session(this.files)), job);
  }
}
