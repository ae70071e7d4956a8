import { remember } from '../collections.js';
import { changesOf } from '../registry/entry-files.js';
import type { Change } from '../registry/entry.js';
import { Progress } from '../usages/progress.js';
import { anyText, couldUse, mentionsModule, namesModuleAt, styleImportsOf } from '../usages/text-filter.js';
import { declarationFor } from '../workspace/dependencies.js';
import { type Job, specifierIn } from './job.js';
import type { SourceFiles } from './source-files.js';

/** Tests whether a file, of any kind, belongs to the workspaces that a job is for. */
export function scopeOf(files: SourceFiles, { entry, name, workspaces }: Job): (path: string) => boolean {
  const formerNames = [entry, ...files.entries].flatMap(
    (other) => (other.package === entry.package && other.formerly) || [],
  );
  return files.servedBy(workspaces, [...new Set([name, ...formerNames])]);
}

const startingFiles = new WeakMap<Job, string[]>();

/** The source files in which a job starts: those of its workspaces that hold one of its entry's `mentions`. */
export function filesOf(files: SourceFiles, job: Job): string[] {
  return remember(startingFiles, job, () => files.paths().filter(scopeOf(files, job)).filter(mentionTest(files, job)));
}

export function stylesheetsOf(files: SourceFiles, job: Job): string[] {
  return files.tree
    .files()
    .filter((path) => /\.(s[ac]ss|css|less|vue|svelte|astro)$/.test(path))
    .filter(scopeOf(files, job));
}

function mentionTest(files: SourceFiles, { entry, name }: Job): (path: string) => boolean {
  if (!entry.mentions) return () => true;
  const pattern = anyText(entry.mentions.flatMap((mention) => [mention, mention.replace(entry.package, () => name)]));
  return (path) => pattern.test(files.text(path) ?? '');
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
  return files.tree.files().filter(isConfig).filter(scopeOf(files, job)).some(mentionTest(files, job));
}

/** The files that may concern a job, going by their text, in workspaces where no manifest declares its package. */
export function undeclaredCandidates(files: SourceFiles, job: Job): string[] {
  const { repository } = files;
  const names = [job.name, job.entry.formerly ?? job.name];
  const strays = repository.workspaces.filter(
    ({ path, manifest }) => !names.some((name) => manifest['name'] === name || declarationFor(repository, path, name)),
  );
  if (strays.length === 0) return [];
  const tests = changesOf(job.entry)?.map((change) => textTest(change, job)) ?? [
    (text: string) => mentionsModule(text, job.name),
  ];
  const isServed = scopeOf(files, job);
  return files
    .paths()
    .filter((path) => strays.includes(repository.workspaceOf(path)) && files.canEdit(path) && !isServed(path))
    .filter((path) => tests.some((test) => test(files.text(path) ?? '')))
    .filter(mentionTest(files, job));
}

function textTest(change: Change, job: Job): (text: string) => boolean {
  if (change.kind === 'renameModule') return (text) => namesModuleAt(text, specifierIn(job, change.from)).length > 0;
  const progress = Progress.of(['of' in change ? change.of : 'name' in change ? change.name : change.from]);
  const specifier = specifierIn(job, change.module ?? job.entry.package);
  return (text) => couldUse(text, specifier, { wraps: [], progress });
}
