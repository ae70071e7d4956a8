import type { Step } from '../plan/plan.js';
import type { Finding } from '../run/findings.js';
import { type FileChange, kindOf } from '../tree/tree.js';
import type { KnownVersion } from '../workspace/target.js';

/** What every reporter is given. As JSON it is a public format: fields may be added, but none changed. */
export interface Report {
  migrations: MigrationReport[];
  files: { path: string; change: 'create' | 'update' | 'delete' }[];
  findings: Finding[];
  warnings: string[];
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
  repeatable: boolean;
  optional: boolean;
  target: KnownVersion;
  start?: KnownVersion;
  /** The files that it changes in this run. */
  files?: string[];
}

export function reportStep({ entry, site, status, reason, start }: Step): MigrationReport {
  const { id, version, description, docs, repeatable, optional = false } = entry;
  const { workspace, target } = site;
  return {
    id,
    package: entry.package,
    version,
    workspace,
    status,
    reason,
    description,
    docs,
    repeatable,
    optional,
    target,
    start,
  };
}

export function reportFiles(changes: FileChange[]): Report['files'] {
  return changes.map((change) => ({ path: change.path, change: kindOf(change) }));
}
