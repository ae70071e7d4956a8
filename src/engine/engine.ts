import { kindOf } from '../changes/kinds/index.js';
import { remember } from '../collections.js';
import { digestsIn } from '../ledger/trace.js';
import { changesOf } from '../registry/entry-files.js';
import type { Entry } from '../registry/entry.js';
import type { Job } from './job.js';
import { hasCandidates, undeclaredCandidates } from './candidates.js';
import type { PendingFinding } from './findings.js';
import type { Session } from './session.js';
import type { SourceFiles } from './source-files.js';
import { linesWritten, sparingWritten } from './written-before.js';

/** Runs jobs on one tree, each seeing the result of the one before. The compiler is loaded for the first that needs it. */
export class Engine {
  #session: Session | undefined;
  /** The texts of a file before and after each once-only job that changed it, by entry and path. */
  readonly #written = new Map<string, [string, string][]>();

  /** `entries` are all that it will run. Knowing them can spare it the ts-morph project. */
  constructor(
    readonly files: SourceFiles,
    private readonly entries?: Entry[],
  ) {}

  /** Runs a job, and gives the paths that it changed and what it found. */
  async run(job: Job): Promise<{ changed: string[]; findings: PendingFinding[] }> {
    if (!hasCandidates(this.files, job)) return { changed: [], findings: [] };
    const { tree } = this.files;
    const before = job.entry.repeatable === false ? tree.pendingTexts() : undefined;
    const result = await (await import('./run-job.js')).runJob(await this.#openSession(), job);
    if (!before) return result;
    const textBefore = (path: string): string | undefined =>
      before.has(path) ? before.get(path) : tree.originalText(path);
    const findings = result.changed.flatMap((path) => this.#spareWritten(job, path, textBefore(path)));
    const changed = result.changed.filter((path) => tree.text(path) !== textBefore(path));
    return { changed, findings: [...result.findings, ...findings] };
  }

  /** Keeps a once-only job off the lines that its entry has written for other workspaces, in this run or an earlier one. */
  #spareWritten({ entry, earlier = [] }: Job, path: string, text: string | undefined): PendingFinding[] {
    const [after, key] = [this.files.tree.text(path), `${entry.id} ${path}`];
    if (text === undefined || after === undefined) return [];
    const written = [
      ...earlier.flatMap((trace) => (trace.path === path ? digestsIn(trace.added) : [])),
      ...(this.#written.get(key)?.flatMap(([old, next]) => linesWritten(old, next)) ?? []),
    ];
    const kept = written.length > 0 ? sparingWritten(text, after, new Set(written)) : { text: after, spared: [] };
    if (kept.spared.length > 0) this.files.tree.write(path, kept.text);
    remember(this.#written, key, () => []).push([text, kept.text]);
    const message =
      'This line was migrated for another workspace already, so it is left as it is. Check that it is right for both.';
    return kept.spared.map((offset) => ({ path, text, offset, message, migration: entry.id }));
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
