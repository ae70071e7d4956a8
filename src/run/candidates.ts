import { changesOf } from '../registry/entry-files.js';
import type { Change } from '../registry/entry.js';
import { Progress } from '../usages/progress.js';
import { couldUse, mentionsModule, namesModuleAt, styleImportsOf } from '../usages/text-filter.js';
import { declarationFor } from '../workspace/dependencies.js';
import { manifestPath } from '../workspace/repository.js';
import type { PendingFinding } from './findings.js';
import { type Job, specifierIn } from './job.js';
import type { SourceFiles } from './source-files.js';

/** Tests whether a file, of any kind, belongs to the workspaces that a job is for. */
export function scopeOf(files: SourceFiles, { entry, name, workspaces }: Job): (path: string) => boolean {
  const formerNames = [entry, ...files.entries].flatMap(
    (other) => (other.package === entry.package && other.formerly) || [],
  );
  return files.servedBy(workspaces, [...new Set([name, ...formerNames])]);
}

/** The source files in which a job starts: those of its workspaces that hold one of its entry's `mentions`. */
export function filesOf(files: SourceFiles, job: Job): string[] {
  return files
    .paths()
    .filter(scopeOf(files, job))
    .filter((path) => isMentionedIn(files, path, job));
}

export function stylesheetsOf(files: SourceFiles, job: Job): string[] {
  return files.tree
    .files()
    .filter((path) => /\.(s[ac]ss|css|less|vue|svelte|astro)$/.test(path))
    .filter(scopeOf(files, job));
}

function isMentionedIn(files: SourceFiles, path: string, { entry, name }: Job): boolean {
  if (!entry.mentions) return true;
  const text = files.text(path) ?? '';
  return entry.mentions.some(
    (mention) => text.includes(mention) || text.includes(mention.replace(entry.package, () => name)),
  );
}

/** Whether a job could find anything, judged from the files' text alone, before the compiler is loaded. */
export function hasCandidates(files: SourceFiles, job: Job): boolean {
  const paths = filesOf(files, job);
  const changes = changesOf(job.entry);
  const renamed = (changes ?? []).flatMap((change) =>
    change.kind === 'renameModule' ? specifierIn(job, change.from) : [],
  );
  const importsRenamed = (path: string): boolean =>
    renamed.some((module) => styleImportsOf(files.text(path) ?? '', module).length > 0);
  if (renamed.length > 0 && stylesheetsOf(files, job).some(importsRenamed)) return true;
  if (changes)
    return changes
      .map((change) => textTest(change, job))
      .some((test) => paths.some((path) => test(files.text(path) ?? '')));
  if (paths.length > 0 || !job.entry.mentions) return true;
  // A module may be about scripts, configs or stylesheets.
  const isConfig = (path: string): boolean =>
    /\.(jsonc?|ya?ml|s?css)$/.test(path) && !/(-lock\.\w+|updates\.json)$/.test(path);
  return files.tree
    .files()
    .filter(isConfig)
    .filter(scopeOf(files, job))
    .some((path) => isMentionedIn(files, path, job));
}

/**
 * Findings for files that a job may concern, in workspaces where no manifest declares its package. They get whichever
 * copy is hoisted, so their version cannot be told.
 */
export function undeclaredUses(files: SourceFiles, job: Job): PendingFinding[] {
  const { repository } = files;
  const names = [job.name, job.entry.formerly ?? job.name];
  const strays = repository.workspaces.filter(
    ({ path, manifest }) => !names.some((name) => manifest['name'] === name || declarationFor(repository, path, name)),
  );
  const tests = changesOf(job.entry)?.map((change) => textTest(change, job)) ?? [
    (text: string) => mentionsModule(text, job.name),
  ];
  const isServed = scopeOf(files, job);
  const paths =
    strays.length === 0 ? [] : files.paths().filter((path) => strays.includes(repository.workspaceOf(path)));
  return paths.flatMap((path) => {
    const text = (files.canEdit(path) && !isServed(path) && isMentionedIn(files, path, job) && files.text(path)) || '';
    const found = /(?:\bfrom|\bimport|\brequire)\s*\(?\s*['"]([^'"]+)/g;
    const offset =
      tests.some((test) => test(text)) &&
      [...text.matchAll(found)].find((match) => names.some((name) => `${match[1]}/`.startsWith(`${name}/`)))?.index;
    if (typeof offset !== 'number' || /depmigrate-ignore-file/.test(text)) return [];
    const manifest = manifestPath(repository.workspaceOf(path).path);
    const message = `This file was not migrated, since ${manifest} does not declare ${job.name}. Declare it there and run again, or exclude the file.`;
    return { path, text, offset, message, migration: job.entry.id };
  });
}

function textTest(change: Change, job: Job): (text: string) => boolean {
  if (change.kind === 'renameModule') return (text) => namesModuleAt(text, specifierIn(job, change.from)).length > 0;
  const progress = Progress.of(['of' in change ? change.of : 'name' in change ? change.name : change.from]);
  const specifier = specifierIn(job, change.module ?? job.entry.package);
  return (text) => couldUse(text, specifier, { wraps: [], progress });
}
