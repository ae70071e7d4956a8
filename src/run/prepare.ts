import { SourceFiles } from '../engine/source-files.js';
import { ExpectedError } from '../errors.js';
import { checkoutOf, resolveBase } from '../git/checkout.js';
import { LEDGER_PATH, type LedgerLine, appendToLedger, readLedger } from '../ledger/ledger.js';
import { didYouMean } from '../nearest.js';
import { findSites } from '../plan/find-sites.js';
import { makePlan } from '../plan/make-plan.js';
import type { Plan, Site } from '../plan/plan.js';
import type { Request } from '../plan/request.js';
import type { Entry, Registries } from '../registry/entry.js';
import { checksumOf, locateEntryFile } from '../registry/entry-files.js';
import { findRegistries } from '../registry/find-registries.js';
import { withRecordedIds } from '../registry/recorded-ids.js';
import { isRepeatable } from '../registry/repeatable.js';
import { lostLines } from '../replay/lost-lines.js';
import { toRelative } from '../tree/disk.js';
import { decode } from '../tree/encoding.js';
import type { FileSource } from '../tree/file-source.js';
import { PendingTree } from '../tree/pending-tree.js';
import { type Repository, readRepository } from '../workspace/repository.js';
import { fileFilter } from '../workspace/sources.js';
import { compareVersions } from '../workspace/versions.js';

/** All that is known before any migration runs. `entries` are those of all registries, not only of the plan. */
export interface Prepared extends Registries {
  request: Request;
  repository: Repository;
  tree: PendingTree;
  files: SourceFiles;
  ledger: LedgerLine[];
  sites: Site[];
  plan: Plan;
}

/** Reads manifests, registries and the ledger, and makes the plan. */
export function prepare(source: FileSource, request: Request): Prepared {
  checkVersions(request);
  const repository = readRepository(source);
  if (request.base !== undefined) resolveBase(checkoutOf(repository), request.base);
  const tree = new PendingTree(source);
  let ledger = readLedger(tree);
  const { groups, entries: found } = findRegistries(repository, request);
  const entries = withRecordedIds(found, ledger);
  const sites = findSites(repository, { entries, groups }, request);
  const planned = entries.filter((entry) => sites.some((site) => site.package === entry.package));
  // An id may be meant for another step of an upgrade.
  checkIds(request, request.upgrade && request.packages.length === 0 ? entries : planned);
  const named = sites.filter(({ name }) => request.packages.includes(name)).map((site) => site.package);
  const files = new SourceFiles(tree, repository, fileFilter(repository.config, request), entries);
  const isReached = ({ workspace, name, formerly = [] }: Site): boolean =>
    request.include.length + request.exclude.length === 0 ||
    files
      .paths()
      .filter(files.canEdit)
      .some(files.servedBy([workspace], [...new Set([name, ...formerly])]));
  const input = {
    isReached,
    entries: planned.map((entry) => ({ ...entry, repeatable: isRepeatable(entry, planned) })),
    sites,
    ledger,
    selection: { ...request, trusted: [...request.packages, ...named, ...repository.config.trust] },
  };
  let plan = makePlan(input);
  const lost = lostLines(plan, repository, tree);
  if (lost.length > 0) {
    ledger = [...ledger, ...lost];
    appendToLedger(tree, lost);
    plan = makePlan({ ...input, ledger });
  }
  for (const { id, date } of lost) {
    repository.warnings.push(
      `${LEDGER_PATH} has lost the line of ${id}, which was applied on ${date.slice(0, 10)} and whose edits are still in the code. A run puts the line back, and does not apply it twice.`,
    );
  }
  repository.warnings.push(...changedSinceRecorded(plan), ...inLegacyCodePages(planned, source));
  return { request, repository, tree, files, entries, groups, ledger, sites, plan };
}

function checkVersions({ packages, from, to }: Request): void {
  if ((from ?? to) !== undefined && packages.length !== 1) {
    throw new ExpectedError(
      '--from and --to are versions of one package.',
      'Name exactly one, as in depmigrate zod --from 3.',
    );
  }
  if (from && to && compareVersions(from, to) > 0) {
    throw new ExpectedError(`--from ${from} is above --to ${to}.`, 'Migrations only lead upwards: swap the two.');
  }
}

function checkIds({ only, skip }: Request, entries: Entry[]): void {
  const ids = entries.map(({ id }) => id);
  const unknown = [...only, ...skip].find((id) => !ids.includes(id));
  if (unknown !== undefined) {
    throw new ExpectedError(
      `No migration here has the id ${unknown}.${didYouMean(unknown, ids)}`,
      'depmigrate status lists the ids.',
    );
  }
  const both = only.find((id) => skip.includes(id));
  if (both) throw new ExpectedError(`${both} is given to both --only and --skip.`, 'Give it to one of them.');
}

/** Built-in migrations improve from release to release, so only the others are compared. */
function changedSinceRecorded(plan: Plan): string[] {
  return plan.flatMap(({ entry, recorded }) => {
    const isThere = Array.isArray(entry.changes) || (entry.registry.origin !== 'built-in' && locateEntryFile(entry));
    if (
      recorded?.status !== 'applied' ||
      entry.registry.origin === 'built-in' ||
      !isThere ||
      checksumOf(entry) === recorded.checksum
    )
      return [];
    return `${entry.id} has changed since it was applied on ${recorded.date.slice(0, 10)}: its checksum differs from the ledger's.`;
  });
}

/** Which code page it is cannot be told, so messages and names in such a file may come out garbled. */
function inLegacyCodePages(entries: Entry[], source: FileSource): string[] {
  const files = entries
    .filter(({ registry }) => registry.origin === 'project')
    .flatMap((entry) =>
      [entry.registry.file, (typeof entry.changes === 'string' && locateEntryFile(entry)) || []].flat(),
    );
  return [...new Set(files)]
    .map((file) => toRelative(source.root, file))
    .filter((path) => ['latin1', 'mixed'].includes(decode(source.read(path) ?? Buffer.of()).encoding))
    .map((path) => `${path} is not UTF-8, so what it holds beyond ASCII may be misread. Save it as UTF-8.`);
}
