import { type Draft, addEntry, draftEntries, registryPathFor } from '../surface/draft/draft-entries.js';
import { findComparisons } from '../surface/releases/comparisons.js';
import { ownComparison } from '../surface/releases/own-release.js';
import { PendingTree } from '../tree/pending-tree.js';
import { dependenciesOf } from '../workspace/dependencies.js';
import { valueAt } from '../workspace/manifest.js';
import { type Repository, type Workspace, manifestPath } from '../workspace/repository.js';
import { deliver, diffFor, isRealRun, isText, writeChanges } from './deliver.js';
import type { Flags } from './flags.js';
import { openReleases } from './open-releases.js';
import { reportFiles } from './report.js';
import { type Io, count, paintFor, printable, progressLine } from './terminal.js';

/** Drafts the entries for a package, adds them to a registry, and prints the evidence. */
export async function runDraft(name: string, flags: Flags, io: Io): Promise<void> {
  const { context, question } = openReleases(name, flags, io);
  const { repository } = context;
  const library = ownLibrary(repository, name);
  const comparisons = library
    ? [await ownComparison(context, library.path, question)]
    : await findComparisons(context, question);
  const tree = new PendingTree(repository.source);
  const path = registryPathFor(repository, library);
  const added: Draft[] = [];
  const summary = comparisons.length > 0 ? [] : [`${name} is at its latest version. Pass --from with an earlier one.`];
  for (const comparison of comparisons) {
    const drafts = await draftEntries(context, comparison, question.entries);
    if (drafts.length === 0)
      summary.push(`The types of ${name} ${comparison.to.version} break nothing of ${comparison.from.version}.`);
    for (const one of drafts) {
      const isNew = addEntry(tree, path, one.entry);
      if (isNew) added.push(one);
      summary.push(
        isNew ? describe(one, path, flags) : `${path} has ${one.entry.id} already. Remove it to draft it anew.`,
      );
    }
  }
  progressLine(io).clear();
  const changes = tree.changes();
  await writeChanges(tree.root, changes, flags, io);
  if (isText(flags)) await printEvidence(added, flags, io);
  summary.push('Types cannot show changed defaults or behaviour: add those from the changelog.');
  if (added.length > 0 && isRealRun(flags)) summary.push(nextStep(added[0]!, library, path));
  const evidence = added.flatMap(({ entry, changes: drafted }) =>
    drafted.map((one) => ({ migration: entry.id, change: one.change, evidence: one.evidence })),
  );
  const report = { migrations: [], files: reportFiles(changes), findings: [], warnings: repository.warnings, evidence };
  await deliver({ report, diff: diffFor(changes, flags), summary }, flags, io);
}

/** The workspace that is the package itself. A folder that the project installs from, with `file:`, is a dependency. */
function ownLibrary(repository: Repository, name: string): Workspace | undefined {
  const named = repository.workspaces.filter(({ manifest }) => manifest['name'] === name);
  const isVendored = dependenciesOf(repository).some((one) => one.package === name && /^(file:|\.)/.test(one.range));
  return named.find(({ path }) => path === '.') ?? (isVendored ? undefined : named[0]);
}

function describe({ entry, changes }: Draft, path: string, flags: Flags): string {
  const reports = changes.filter(({ change }) => change.kind === 'report').length;
  const amounts = `${count(changes.length - reports, 'rewrite')} and ${count(reports, 'report')}`;
  return `${isRealRun(flags) ? 'Added' : 'Would add'} ${entry.id}${entry.optional ? ' (optional)' : ''} to ${path}: ${amounts}.`;
}

function nextStep({ entry }: Draft, library: Workspace | undefined, path: string): string {
  if (!library)
    return `Next: review it, then see its diff with: depmigrate ${entry.package} --to ${entry.version} --dry-run`;
  if (valueAt(library.manifest, 'depmigrate', 'updates')) return 'Next: review it, and publish it with the release.';
  const relative = library.path === '.' ? path : path.slice(library.path.length + 1);
  return `Next: review it. To ship it, add "depmigrate": { "updates": "./${relative}" } to ${manifestPath(library.path)}, and the file to its "files".`;
}

/** It keeps off standard output while a diff is on it. */
async function printEvidence(drafts: Draft[], flags: Flags, io: Io): Promise<void> {
  const output = flags.dryRun ? io.stderr : io.stdout;
  const paint = await paintFor(output, io.env);
  for (const { entry, changes } of drafts) {
    const lines = changes.map(({ title, evidence }) => `  ${printable(title)}: ${paint('dim', printable(evidence))}\n`);
    output.write(`${paint('bold', printable(entry.id))}\n${lines.join('')}\n`);
  }
}
