import type { ts } from 'ts-morph';
import { applyChanges } from '../changes/apply-changes.js';
import type { ChangeHost } from '../changes/change-context.js';
import type { Change } from '../changes/change.js';
import { NeededModules } from '../changes/needed-modules.js';
import { expandPath } from '../changes/path-sets.js';
import { EditQueue } from '../edit/edit-queue.js';
import { parseScript, problemInSource } from '../edit/parse-script.js';
import type { OnClash } from '../edit/write-back.js';
import { isIgnoredAt } from '../syntax/ignore-comments.js';
import type { SyntaxProblem } from '../syntax/parse.js';
import { scriptOf } from '../syntax/script.js';
import { FALSE_BACKSLASH, hasFalseBackslash } from '../tree/encoding.js';
import { Finder } from '../usages/finder.js';
import type { Search } from '../usages/search.js';
import { mentionsModule } from '../usages/text-filter.js';
import { manifestPath } from '../workspace/repository.js';
import { isSourcePath } from '../workspace/sources.js';
import { allFilesOf, filesOf, mentioningFiles, scopeOf } from './candidates.js';
import type { PendingFinding } from './findings.js';
import { type Job, specifierIn } from './job.js';
import type { Session } from './session.js';
import { MAX_SOURCE_LENGTH, TOO_LARGE } from './source-files.js';

export const IGNORE_FILE = /^\s*(\/\/|\{?\/\*+|<!--)\s*depmigrate-ignore-file/m;

/** The state of one job while it runs: what it searches, has queued and has found. */
export class JobRun<Host extends Session = Session> {
  readonly findings: PendingFinding[] = [];
  readonly finder: Finder;
  readonly queue: EditQueue;
  /** What its declarative changes work with. */
  readonly host: ChangeHost;
  readonly #afterEdits: (() => void)[] = [];
  readonly #needed = new NeededModules();
  /** The first place at which a trace has given up. */
  cutOff: Pick<PendingFinding, 'path' | 'text' | 'offset'> | undefined;

  constructor(
    readonly session: Host,
    readonly job: Job,
  ) {
    const { files } = session;
    this.queue = new EditQueue(files.tree, files.canEdit);
    this.finder = new Finder({
      codebase: session,
      package: job.entry.package,
      files: filesOf(files, job),
      onCutOff: (node) =>
        (this.cutOff ??= { path: scriptOf(node).path, text: scriptOf(node).text, offset: node.getStart() }),
      specifier: (module) => specifierIn(job, module),
      expand: (path) => expandPath(path, job.entry.paths ?? {}),
      canEdit: files.canEdit,
      reportAt: (finding) => this.reportAt(finding),
      report: (script, offset, message) => {
        if (!isIgnoredAt(script, offset)) this.reportAt({ path: script.path, text: script.text, offset, message });
      },
    });
    this.host = {
      finder: this.finder,
      editsOf: this.queue.editsOf,
      tree: files.tree,
      repository: files.repository,
      workspaces: job.workspaces,
      files: () => allFilesOf(files, job),
      afterEdits: (work) => this.#afterEdits.push(work),
      needsModule: (node, module) => this.#needed.add(node, module),
      claimed: new Set(),
      handled: new Set(),
    };
    // An answer that an earlier job left would not report the unreadable files behind it to this one.
    if (session.hasUnreadable) session.graph.epoch = {};
    session.onClash = this.reportClash;
    session.onUnreadable = (path, problem) => this.reportUnreadable(path, problem, files.text(path)!);
  }

  apply(changes: readonly Change[], search: Search): void {
    applyChanges(changes, this.host, search);
  }

  /** Writes what is still queued, and then does what had to wait for that. */
  finish(): void {
    this.flush();
    for (const work of this.#afterEdits) work();
    this.#needed.report(this.host);
  }

  flush(): void {
    this.session.sync();
    this.queue.flush();
  }

  report(node: ts.Node, message: string): void {
    this.finder.scope.report(scriptOf(node), node.getStart(), message);
  }

  reportAt(finding: Omit<PendingFinding, 'migration'>): void {
    if (this.session.files.canEdit(finding.path)) this.findings.push({ ...finding, migration: this.job.entry.id });
  }

  /** Whether a file, of any kind, belongs to the job's workspaces. */
  get isInScope(): (path: string) => boolean {
    return scopeOf(this.session.files, this.job);
  }

  readonly reportClash: OnClash = ({ name, ...place }) =>
    this.reportAt({
      ...place,
      message: `This file was not migrated, since leaving this ignored line as it is would leave ${name} undeclared. Migrate the file by hand, then mark it with depmigrate-ignore-file.`,
    });

  /** Whether the user has asked for a file to be left alone. What declares the dependencies follows the code regardless. */
  isLeftAlone(path: string, text: string): boolean {
    const manifests = [...this.job.workspaces, '.'].map(manifestPath);
    if (!this.session.files.canEdit(path)) return ![...manifests, 'pnpm-workspace.yaml'].includes(path);
    return IGNORE_FILE.test(text) && (!isSourcePath(path) || isIgnoredAt(parseScript(path, text), 0));
  }

  reportUnreadable(path: string, { offset, message }: SyntaxProblem, text: string): void {
    if (IGNORE_FILE.test(text) || /\0.*\0/s.test(text.slice(0, 8000))) return;
    // The same for each entry, so that the findings of a run's entries become one.
    const advice = `If it uses ${this.job.name}, migrate it by hand and mark it with depmigrate-ignore-file; or take any run back with depmigrate undo, mend it and run again.`;
    this.reportAt({
      path,
      text,
      offset,
      code: 'unparsed',
      message: `This file was not migrated, since it cannot be parsed. ${hasFalseBackslash(text) ? FALSE_BACKSLASH : message} ${advice}`,
    });
  }

  /** The files for a migration that walks them itself. One that names the package but cannot be parsed is reported. */
  walkablePaths(): string[] {
    const { files } = this.session;
    return mentioningFiles(files, this.job).filter((path) => {
      const text = files.canEdit(path) ? files.text(path) : undefined;
      if (text === undefined || IGNORE_FILE.test(text)) return false;
      const [namesPackage, isHuge] = [mentionsModule(text, this.job.name), text.length > MAX_SOURCE_LENGTH];
      const isSuspect = namesPackage || /\0|(?:[[({]\s*){100}/.test(text);
      const problem = isHuge ? TOO_LARGE : isSuspect && problemInSource(path, text);
      if (problem && namesPackage) this.reportUnreadable(path, problem, text);
      return !problem;
    });
  }
}
