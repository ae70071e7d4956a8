import { type MigrationLine, linesFor } from '../ledger/ledger.js';
import type { Step } from '../plan/plan.js';
import { checksumOf, locateEntryFile } from '../registry/entry-files.js';
import { dependenciesOf } from '../workspace/dependencies.js';
import type { Prepared } from './prepare.js';

export interface Done {
  step: Step;
  options: Record<string, unknown>;
  files: string[];
}

/** The ledger's lines for the steps that a run applied or was told to skip. */
export function ledgerLines({ plan, ledger, repository }: Prepared, done: Done[]): MigrationLine[] {
  const date = new Date().toISOString();
  return done.map(({ step, options, files }): MigrationLine => {
    const { entry, site, start, action } = step;
    const isDone = (other: Step): boolean => done.some((item) => item.step === other);
    const left = plan
      .filter(
        (other) =>
          other.site === site && !other.entry.repeatable && /^(apply|leave)$/.test(other.action) && !isDone(other),
      )
      .map((other) => other.entry.id);
    const behind = dependenciesOf(repository)
      .filter(
        (other) =>
          other.package === entry.package &&
          !linesFor(ledger, other).some((line) => 'id' in line && line.id === entry.id),
      )
      .map(({ workspace }) => workspace)
      .filter((workspace) => !done.some((item) => item.step.entry === entry && item.step.site.workspace === workspace));
    const isSkip = action === 'record-skip';
    return {
      v: 1,
      status: isSkip ? 'skipped' : 'applied',
      id: entry.id,
      package: entry.package,
      ...(site.name !== entry.package && { alias: site.name }),
      version: entry.version,
      workspace: site.workspace,
      start: start?.version ?? null,
      ...(start?.source === '--from' && { stated: true }),
      target: site.target.version,
      date,
      options,
      // Skipping is the way past an entry whose module is missing.
      checksum: isSkip && !Array.isArray(entry.changes) && !locateEntryFile(entry) ? '' : checksumOf(entry),
      files,
      ...(left.length > 0 && { left }),
      ...(behind.length > 0 && !entry.repeatable && { behind }),
    };
  });
}
