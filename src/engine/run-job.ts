import { stripVTControlCharacters } from 'node:util';
import { loadKinds } from '../changes/apply-changes.js';
import { describeSyntaxError, describeTemplateError, problemInSource } from '../edit/parse-script.js';
import { ExpectedError, messageOf } from '../errors.js';
import { changesOf, requireEntryFile } from '../registry/entry-files.js';
import { toRelative } from '../tree/disk.js';
import { isOffLimits } from '../tree/pending-tree.js';
import { isSourcePath } from '../workspace/sources.js';
import type { PendingFinding } from './findings.js';
import type { Job } from './job.js';
import { JobRun } from './job-run.js';
import type { ProjectSession } from './project-session.js';
import type { Session } from './session.js';

/** Runs one entry on the session's tree, and makes sure that whatever it changed still parses. */
export async function runJob(session: Session, job: Job): Promise<{ changed: string[]; findings: PendingFinding[] }> {
  await loadKinds();
  const { tree } = session.files;
  const before = tree.pendingTexts();
  const takeBack = tree.checkpoint();
  const touched = new Set<string>();
  const listener = (path: string): void => void touched.add(path);
  const run = new JobRun(session, job);
  const changes = changesOf(job.entry);
  tree.listeners.add(listener);
  try {
    if (changes) run.apply(changes, { escapes: 'always' });
    else await (await import('../modules/call-module.js')).callModule(run as JobRun<ProjectSession>);
    run.finish();
    session.release();
  } catch (error) {
    throw explain(error, job, tree.root);
  } finally {
    tree.listeners.delete(listener);
  }
  if (run.cutOff && job.entry.repeatable === false) {
    for (const path of touched) takeBack(path);
    const message = `${job.entry.id} was not applied, since a value spreads too far from here to be followed everywhere, and half of it would break the code. Make its change by hand: ${job.entry.description}`;
    return { changed: [], findings: [{ ...run.cutOff, message, migration: job.entry.id }] };
  }
  const changed = [...touched].sort().filter((path) => {
    const [old, text] = [before.has(path) ? before.get(path) : tree.originalText(path), tree.text(path)];
    if (isOffLimits(path)) {
      throw new ExpectedError(
        `The migration ${job.entry.id} would change ${path}, which is not the project's own.`,
        remedy(job),
      );
    }
    if (old !== undefined && run.isLeftAlone(path, old)) {
      takeBack(path);
      return false;
    }
    if (text === undefined || text === old) return text !== old;
    if (run.queue.isKnownToParse(path, text)) return true;
    const error = describeSyntaxError(path, text) ?? describeTemplateError(path, old, text);
    const wasBroken = error !== undefined && old !== undefined && describeSyntaxError(path, old) !== undefined;
    if (error && !wasBroken) {
      throw new ExpectedError(`The migration ${job.entry.id} would write a syntax error: ${error}`, remedy(job));
    }
    const isUnreadable = wasBroken && isSourcePath(path);
    if (!isUnreadable) return true;
    run.reportUnreadable(path, problemInSource(path, old)!, old);
    takeBack(path);
    return false;
  });
  return { changed, findings: run.findings };
}

function remedy({ entry }: Job): string {
  return `Correct the migration, or leave it out with --skip ${entry.id}.`;
}

/** A failure inside a migration is the user's to act on, so it names the migration and the line, with no stack. */
function explain(error: unknown, job: Job, root: string): unknown {
  const { entry } = job;
  const failed = `The migration ${entry.id} failed`;
  if (error instanceof ExpectedError)
    return new ExpectedError(`${failed}: ${error.message}`, error.hint, { cause: error });
  if (entry.implementation === undefined) return error;
  const file = requireEntryFile(entry);
  const line = /^:\d+/.exec((error instanceof Error && error.stack?.split(file)[1]) || '')?.[0] ?? '';
  const place = entry.registry.origin === 'built-in' ? '' : ` in ${toRelative(root, file)}${line}`;
  return new ExpectedError(`${failed}${place}: ${summarize(error, root)}`, remedy(job), { cause: error });
}

/** ts-morph follows a failed edit with coloured diagnostics, the whole file and a stack. */
function summarize(error: unknown, root: string): string {
  const message = stripVTControlCharacters(messageOf(error)).trim();
  const isManipulation = error instanceof Error && 'filePath' in error && 'newText' in error;
  return isManipulation ? `${toRelative(root, String(error.filePath))}: ${message.split('\n')[0]}` : message;
}
