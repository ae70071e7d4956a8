import { type Change, listOf } from '../changes/change.js';
import { kindOf } from '../changes/kinds/index.js';
import { remember } from '../collections.js';
import { changesOf } from '../registry/entry-files.js';
import { Progress } from '../usages/progress.js';
import { anyText, couldUse, mentionsModule } from '../usages/text-filter.js';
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

const allFiles = new WeakMap<Job, string[]>();

/** The files of a job's workspaces, of any kind. */
export function allFilesOf(files: SourceFiles, job: Job): string[] {
  return remember(allFiles, job, () => files.tree.files().filter(scopeOf(files, job)));
}

function mentionTest(files: SourceFiles, { entry, name }: Job): (path: string) => boolean {
  if (!entry.mentions) return () => true;
  const pattern = anyText(entry.mentions.flatMap((mention) => [mention, mention.replace(entry.package, () => name)]));
  return (path) => pattern.test(files.text(path) ?? '');
}

/** Whether a job could find anything, judged from the files' text alone, before the compiler is loaded. */
export function hasCandidates(files: SourceFiles, job: Job): boolean {
  const isMentioned = (): boolean => {
    // An entry may be about scripts, configs or stylesheets too.
    const isConfig = (path: string): boolean =>
      /\.(jsonc?|ya?ml|s?css)$|rc$/.test(path) && !/(-lock\.\w+|updates\.json)$/.test(path);
    const mentions = mentionTest(files, job);
    return (
      !job.entry.mentions ||
      filesOf(files, job).some(mentions) ||
      allFilesOf(files, job).filter(isConfig).some(mentions)
    );
  };
  const concerns = (change: Change): boolean => {
    const { test, specifiers } = fileTest(files, job, change);
    const paths = specifiers?.flatMap((specifier) => files.mentioning(specifier)).filter(scopeOf(files, job));
    return (change.global ? filesOf(files, job) : (paths ?? allFilesOf(files, job))).some(test);
  };
  return isMentioned() && (changesOf(job.entry)?.some(concerns) ?? true);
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
  const tests = changesOf(job.entry)?.map((change) => fileTest(files, job, change).test) ?? [() => true];
  const importsPackage = (path: string): boolean => names.some((name) => mentionsModule(files.text(path) ?? '', name));
  return files
    .paths()
    .filter((path) => strays.has(repository.workspaceOf(path)) && files.canEdit(path))
    .filter((path) => importsPackage(path) && tests.some((test) => test(path)))
    .filter(mentionTest(files, job));
}

/** Tests whether a file is worth a change's while. With `specifiers`, only a source that names one can be. */
function fileTest(
  files: SourceFiles,
  job: Job,
  change: Change,
): { test: (path: string) => boolean; specifiers?: string[] } {
  const { concerns, paths } = kindOf(change);
  const textOf = (path: string): string => files.text(path) ?? '';
  const own = concerns?.(change, (module) => specifierIn(job, module));
  if (own) return { test: (path) => own(path, () => textOf(path)) };
  const progress = Progress.of([...paths!(change), ...listOf(change.namespace)]);
  const others = Object.values(('imports' in change && change.imports) || {});
  const specifiers = [...listOf(change.module ?? job.entry.package), ...others].map((module) =>
    specifierIn(job, module),
  );
  const couldHold = (text: string): boolean =>
    specifiers.some(
      (specifier) =>
        couldUse(text, specifier, { wraps: [], progress }) ||
        (text.includes(`${specifier}/`) &&
          (change.subpaths ?? progress.names.some((name) => text.includes(`/${name}`)))),
    ) ||
    (change.global === true && progress.names.some((name) => text.includes(name)));
  return { test: (path) => couldHold(textOf(path)), specifiers };
}
