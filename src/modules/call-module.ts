import type { JobRun } from '../engine/job-run.js';
import type { ProjectSession } from '../engine/project-session.js';
import { ExpectedError } from '../errors.js';
import { requireEntryFile } from '../registry/entry-files.js';
import { createContext } from './create-context.js';
import { createProject } from './create-project.js';
import { divertingOutput } from './divert-output.js';
import { forgetModuleIfLoading, loadEntryModule } from './kept-modules.js';
import { type PlainMigration, takesContext } from './migration.js';
import { withFileSystem } from './own-projects.js';
import { runJscodeshift } from './run-jscodeshift.js';
import { runNx } from './run-nx.js';
import { settle } from './settle.js';
import { Shebangs } from './shebangs.js';
import { TreeFileSystem } from './tree-file-system.js';

/** Loads an entry's module and calls it in the form that it is written in. */
export function callModule(run: JobRun<ProjectSession>): Promise<void> {
  const forOwnProject = (): TreeFileSystem => {
    forgetModuleIfLoading(run.job.entry);
    return fileSystemFor(run);
  };
  return divertingOutput(() => settle(() => withFileSystem(forOwnProject, () => call(run))));
}

function fileSystemFor(run: JobRun<ProjectSession>): TreeFileSystem {
  return new TreeFileSystem(run.session.files.tree, { onClash: run.reportClash, shebangs: new Shebangs() });
}

async function call(run: JobRun<ProjectSession>): Promise<void> {
  const { session, job } = run;
  const file = requireEntryFile(job.entry);
  if (job.entry.runner === 'jscodeshift') return runJscodeshift(run, file);
  if (job.entry.runner === 'nx') return runNx(run, file);
  const migration = await loadEntryModule(job.entry, file);
  if (typeof migration !== 'function') {
    throw new ExpectedError(
      `${job.entry.implementation} has no function as its default export.`,
      'Write export default defineMigration(…), or export default function (project, sources).',
    );
  }
  if (takesContext(migration)) return migration(createContext(run));
  // A plain migration walks all that its project holds, so it gets one with nothing left over from other migrations.
  const fileSystem = fileSystemFor(run);
  const project = createProject(fileSystem, session.graph);
  await (migration as PlainMigration)(
    project,
    run.walkablePaths().map((path) => fileSystem.nameOf(path)),
  );
  // A `save()` that was not awaited goes first.
  await new Promise(setImmediate);
  project.saveSync();
}
