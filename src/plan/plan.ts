import type { LedgerLine, MigrationLine } from '../ledger/ledger.js';
import type { Entry } from '../registry/entry.js';
import type { KnownVersion } from '../workspace/target.js';

/** One package in one workspace, with the versions that select its migrations. */
export interface Site {
  package: string;
  /** The name that code imports it by. */
  name: string;
  workspace: string;
  /** Set where the workspace still declares the package under this earlier name. */
  declaredAs?: string;
  /** The package's earlier names. */
  formerly?: string[];
  target: KnownVersion;
  /** The start that `--from` gives. */
  from?: string;
  /** Asked only when an entry depends on it, since it may take a look at git. */
  startInHistory?(): KnownVersion | undefined;
  /** The version of any package as this workspace sees it, for `requires`. */
  versionOf(name: string): string | undefined;
}

export interface Selection {
  only: string[];
  skip: string[];
  optional: boolean;
  /** The commit that holds the code as written for the old version. */
  base?: string;
  /** The dependencies whose modules may load. */
  trusted: string[];
}

export interface PlanInput {
  entries: (Entry & { repeatable: boolean })[];
  sites: Site[];
  ledger: LedgerLine[];
  selection: Selection;
  /** False for a site that `--include` or `--exclude` keeps wholly out of the run. It is not migrated, so it is not recorded. */
  isReached?(site: Site): boolean;
}

/** One entry at one site, and what a run does about it. */
export interface Step {
  entry: Entry & { repeatable: boolean };
  site: Site;
  status: 'due' | 'applied' | 'skipped';
  reason: string;
  /**
   * `apply` runs it and records it. `repeat` runs a recorded repeatable entry again, and `replay` a once-only one.
   * `record-skip` only writes the ledger. `leave` is for what is due but not in this run.
   */
  action: 'apply' | 'repeat' | 'replay' | 'record-skip' | 'leave' | 'none';
  /** How its edits are made: by running it on today's files, or by carrying them over from the bases. Unset if it makes none. */
  means?: 'run' | 'carry';
  /** Whether the replay gives it to the bases that lack it. */
  inBases?: boolean;
  /** Why it is held back, where a person can do something about that. */
  hold?: 'optional' | 'untrusted' | 'start-unknown' | 'newcomer';
  /** The start, where the decision needed it and it is known. */
  start?: KnownVersion;
  /** The ledger's latest word on it. */
  recorded?: MigrationLine;
  /** The ledger's lines of this entry, in all workspaces. */
  runs?: MigrationLine[];
  /** Where that line stands in the ledger, which orders the lines of one day. */
  position?: number;
}

/** Steps in the order in which they run: by package, then by version, then as listed. */
export type Plan = Step[];
