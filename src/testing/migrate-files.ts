import { groupBy } from '../collections.js';
import { Engine } from '../engine/engine.js';
import { type PendingFinding, placeFindings } from '../engine/findings.js';
import type { Job } from '../engine/job.js';
import { SourceFiles } from '../engine/source-files.js';
import { keepModuleOf } from '../modules/kept-modules.js';
import type { Entry } from '../registry/entry.js';
import { memorySource } from '../tree/file-source.js';
import { PendingTree } from '../tree/pending-tree.js';
import { dependenciesOf } from '../workspace/dependencies.js';
import { type Repository, readRepository } from '../workspace/repository.js';
import { fileFilter } from '../workspace/sources.js';
import { findTarget } from '../workspace/target.js';
import { compareVersions } from '../workspace/versions.js';
import type { Files } from './read-cases.js';

/** The root that a migration sees. Nx takes it for a tree in memory too. */
export const CASE_ROOT = '/virtual';

export interface Migrated {
  files: Files;
  /** `path:line:column message`, one to a line, pointing into the migrated files. */
  findings: string;
}

/** Runs one entry on files in memory. Files with no manifest get one that declares the package; it is no part of the result. */
export async function migrateFiles(entry: Entry, input: Files, options: Record<string, unknown>): Promise<Migrated> {
  keepModuleOf(entry);
  const manifest = { private: true, dependencies: { ...entry.requires, [entry.package]: `^${entry.version}` } };
  const source = memorySource(
    { 'package.json': JSON.stringify(manifest, null, 2), ...Object.fromEntries(input) },
    CASE_ROOT,
  );
  const [repository, tree] = [readRepository(source), new PendingTree(source)];
  const engine = new Engine(new SourceFiles(tree, repository, fileFilter(repository.config, {}), []));
  const pending: PendingFinding[] = [];
  for (const job of jobsIn(repository, entry)) pending.push(...(await engine.run({ ...job, options })).findings);
  const files = new Map(input);
  for (const { path, after } of tree.changes()) {
    if (after) files.set(path, after.content);
    else files.delete(path);
  }
  if (!input.has('package.json')) files.delete('package.json');
  const findings = placeFindings(pending, (path) => tree.text(path)).map(
    ({ path, line, column, message }) => `${path}:${line}:${column} ${message.replace(/\s*\n\s*/g, ' ')}\n`,
  );
  return { files, findings: findings.join('') };
}

/** The workspaces that have reached the entry's version. If none has, all that declare the package start from theirs. */
function jobsIn(repository: Repository, entry: Entry): Omit<Job, 'options'>[] {
  const declared = dependenciesOf(repository)
    .filter((dependency) => [entry.package, entry.formerly].includes(dependency.package))
    .map((dependency) => ({
      workspace: dependency.workspace,
      name: dependency.package === entry.package ? dependency.name : entry.package,
      target: findTarget(repository, dependency).known?.version ?? entry.version,
    }));
  const reached = declared.filter(({ target }) => compareVersions(target, entry.version) >= 0);
  const waiting = declared.map((site) => ({ ...site, start: site.target, target: entry.version }));
  const root = { workspace: '.', name: entry.package, target: entry.version };
  const sites: (typeof root & { start?: string })[] = [reached, waiting, [root]].find(({ length }) => length > 0)!;
  return [...groupBy(sites, ({ name, start, target }) => `${name} ${start} ${target}`).values()].map((group) => ({
    entry,
    name: group[0]!.name,
    start: group[0]!.start,
    target: group[0]!.target,
    workspaces: [...new Set(group.map(({ workspace }) => workspace))],
  }));
}
