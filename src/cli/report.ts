import type { Finding } from '../engine/findings.js';
import type { Step } from '../plan/plan.js';
import { type FileChange, kindOf } from '../tree/tree.js';
import type { KnownVersion } from '../workspace/target.js';
import { compareVersions } from '../workspace/versions.js';

/** What every reporter is given. As JSON it is a public format: fields may be added, but none changed. */
export interface Report {
  migrations: MigrationReport[];
  files: { path: string; change: 'create' | 'update' | 'delete' }[];
  findings: Finding[];
  warnings: string[];
  /** From `outdated` and `upgrade`. */
  steps?: StepReport[];
}

export interface StepReport {
  /** `to` is empty for a package that is removed. */
  packages: { name: string; from: string; to: string; reason: string }[];
  migrations: string[];
  blockers: { name: string; message: string }[];
  notes: string[];
  /** The addresses of upgrade guides, or else of release notes. */
  docs: string[];
  status?: 'upgraded' | 'failed' | 'blocked';
  /** Why it failed. */
  failure?: string;
}

export interface MigrationReport {
  id: string;
  package: string;
  version: string;
  workspace: string;
  status: Step['status'];
  reason: string;
  description: string;
  docs?: string;
  /** Its entry's notes, where this run crosses its version. */
  notes?: string[];
  repeatable: boolean;
  optional: boolean;
  target: KnownVersion;
  start?: KnownVersion;
  /** The files that it changes in this run. */
  files?: string[];
}

export function reportStep({ entry, site, status, reason, start, action }: Step): MigrationReport {
  const { id, version, description, docs, repeatable, optional = false } = entry;
  const { workspace, target } = site;
  const isCrossed = start ? compareVersions(start.version, version) < 0 : entry.registry.origin === 'project';
  return {
    id,
    package: entry.package,
    version,
    workspace,
    status,
    reason,
    description,
    docs,
    notes: action === 'apply' && isCrossed ? entry.notes : undefined,
    repeatable,
    optional,
    target,
    start,
  };
}

export function reportFiles(changes: FileChange[]): Report['files'] {
  return changes.map((change) => ({ path: change.path, change: kindOf(change) }));
}

/** Each note of a report once, with the package and version that it is about. */
export function notesOf({ migrations }: Pick<Report, 'migrations'>): string[] {
  const notes = migrations.flatMap((one) => (one.notes ?? []).map((note) => `${one.package} ${one.version}: ${note}`));
  return [...new Set(notes)];
}
