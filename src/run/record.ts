import { groupBy, remember } from '../collections.js';
import { checkoutOf, resolveBase } from '../git/checkout.js';
import { type MigrationLine, amendLine, currentDay, linesFor } from '../ledger/ledger.js';
import { globFor } from '../ledger/left-out.js';
import { type Trace, traceOf } from '../ledger/trace.js';
import type { Step } from '../plan/plan.js';
import { checksumOf, locateEntryFile } from '../registry/entry-files.js';
import type { PendingTree } from '../tree/pending-tree.js';
import { dependenciesOf } from '../workspace/dependencies.js';
import { compareVersions } from '../workspace/versions.js';
import type { Prepared } from './prepare.js';

export interface Done {
  step: Step;
  options: Record<string, unknown>;
  files: string[];
  /** The files that it could not parse, where only the ledger can bring a later run back to them. */
  unparsed?: string[];
}

/** The ledger's lines for the steps that a run applied or was told to skip. */
export function ledgerLines({ plan, ledger, repository, request, tree }: Prepared, done: Done[]): MigrationLine[] {
  const { include } = request;
  const date = currentDay();
  const isDone = new Set(done.map(({ step }) => step));
  const leftAt = groupBy(
    plan.filter((step) => !step.entry.repeatable && /^(apply|leave)$/.test(step.action) && !isDone.has(step)),
    ({ site }) => site,
  );
  const doneFor = groupBy(done, ({ step }) => step.entry);
  const lagging = new Map<Step['entry'], string[]>();
  const behindOn = (entry: Step['entry']): string[] => {
    const reached = new Set(doneFor.get(entry)!.map(({ step }) => step.site.workspace));
    return dependenciesOf(repository)
      .filter((other) => other.package === entry.package && !reached.has(other.workspace))
      .filter((other) => !linesFor(ledger, other).some((line) => 'id' in line && line.id === entry.id))
      .map(({ workspace }) => workspace);
  };
  const needed = new Set(done.filter(isNeededLater).map(({ step }) => step.site));
  const recorded = done.filter(({ step }) => needed.has(step.site));
  return recorded.map(({ step, options, files, unparsed = [] }): MigrationLine => {
    const exclude = [...request.exclude, ...unparsed.map(globFor)];
    const { entry, site, start, action } = step;
    const left = leftAt.get(site)?.map((other) => other.entry.id) ?? [];
    const behind = entry.repeatable ? [] : remember(lagging, entry, () => behindOn(entry));
    const isSkip = action === 'record-skip';
    const isOnce = !entry.repeatable && !isSkip;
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
      ...(behind.length > 0 && { behind }),
      ...(isOnce && include.length + exclude.length > 0 && { partial: { include, exclude } }),
      ...(isOnce && request.base !== undefined && { base: resolveBase(checkoutOf(repository), request.base) }),
      ...(isOnce && files.length > 0 && { wrote: tracesOf(tree, files) }),
    };
  });
}

/** A built-in entry that is repeatable runs each time anyway. Its line matters only as the record of a bump or an edit. */
function isNeededLater({ step: { entry, action, start, recorded }, files, options }: Done): boolean {
  const isBump = start !== undefined && compareVersions(start.version, entry.version) < 0;
  const isRoutine = action === 'apply' && !recorded && entry.repeatable && entry.registry.origin === 'built-in';
  return !isRoutine || isBump || files.length + Object.keys(options).length > 0;
}

/** Adds what a replay wrote to lines that are not committed yet, since those files too may be committed ahead of them. */
export function addTraces({ tree }: Prepared, done: Done[]): void {
  for (const {
    step: { recorded },
    files,
  } of done) {
    if (recorded?.status !== 'applied' || files.length === 0) continue;
    const wrote = new Map(
      [...(recorded.wrote ?? []), ...tracesOf(tree, files)].map((trace) => [JSON.stringify(trace), trace]),
    );
    amendLine(tree, recorded, {
      ...recorded,
      files: [...new Set([...(recorded.files ?? []), ...files])].sort(),
      wrote: [...wrote.values()],
    });
  }
}

function tracesOf(tree: PendingTree, paths: string[]): Trace[] {
  return paths.flatMap((path) => {
    const [before, after] = [tree.originalText(path), tree.text(path)];
    return before === undefined || after === undefined ? [] : traceOf(path, before, after);
  });
}
