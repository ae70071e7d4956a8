import { remember } from '../collections.js';
import { changesOf } from '../registry/entry-files.js';
import type { Change } from '../registry/entry.js';
import { Progress } from '../usages/progress.js';
import { anyText, couldUse, mentionsModule, namesModuleAt, styleImportsOf } from '../usages/text-filter.js';
import { providersOf } from '../workspace/providers.js';
import { type Job, specifierIn } from './job.js';
import type { SourceFiles } from './source-files.js';

/** Tests whether a file, of any kind, belongs to the workspaces that a job is for. */
export function scopeOf(files: SourceFiles, job: Job): (path: string) => boolean {
  return files.servedBy(job.workspaces, namesOf(files, job));
}

/** The names that a job's package may be declared under. */
export function namesOf(files: SourceFiles, { entry, name }: Pick<Job, 'entry' | 'name'>): string[] {
  const formerNames = [entry, ...files.entries].flatMap(
    (other) => (other.package === entry.package && other.formerly) || [],
  );
  return [...new Set([name, ...formerNames])];
}

const scopes = new WeakMap<Job, string[]>();

/** The source files of a job's workspaces. */
export function filesOf(files: SourceFiles, job: Job): string[] {
  return remember(scopes, job, () => files.paths().filter(scopeOf(files, job)));
}

/** Those of them that hold one of its entry's `mentions`. */
export function mentioningFiles(files: SourceFiles, job: Job): string[] {
  return filesOf(files, job).filter(mentionTest(files, job));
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
  const isMentioned = paths.some(mentionTest(files, job));
  if (changes)
    return (
      isMentioned &&
      changes.map((change) => textTest(change, job)).some((test) => paths.some((path) => test(files.text(path) ?? '')))
    );
  if (isMentioned || !job.entry.mentions) return true;
  // A module may be about scripts, configs or stylesheets.
  const isConfig = (path: string): boolean =>
    /\.(jsonc?|ya?ml|s?css)$/.test(path) && !/(-lock\.\w+|updates\.json)$/.test(path);
  return files.tree.files().filter(isConfig).filter(scopeOf(files, job)).some(mentionTest(files, job));
}

/** The files that may concern a job, going by their text, in workspaces whose version of its package cannot be told. */
export function undeclaredCandidates(files: SourceFiles, job: Job): string[] {
  const { repository } = files;
  const names = namesOf(files, job);
  const providers = providersOf(repository, names);
  const strays = new Set(
    repository.workspaces.filter(
      ({ path, manifest }) => !providers.has(path) && !names.includes(String(manifest['name'])),
    ),
  );
  if (strays.size === 0) return [];
  const tests = changesOf(job.entry)?.map((change) => textTest(change, job)) ?? [
    (text: string) => mentionsModule(text, job.name),
  ];
  return files
    .paths()
    .filter((path) => strays.has(repository.workspaceOf(path)) && files.canEdit(path))
    .filter((path) => tests.some((test) => test(files.text(path) ?? '')))
    .filter(mentionTest(files, job));
}

function textTest(change: Change, job: Job): (text: string) => boolean {
  if (change.kind === 'renameModule') return (text) => namesModuleAt(text, specifierIn(job, change.from)).length > 0;
  const progress = Progress.of(['of' in change ? change.of : 'name' in change ? change.name : change.from]);
  const specifier = specifierIn(job, change.module ?? job.entry.package);
  return (text) => couldUse(text, specifier, { wraps: [], progress });
}
