import type { SourceFile } from 'ts-morph';
import { createEdit } from '../edit/edit-queue.js';
import type { JobRun } from '../engine/job-run.js';
import type { ProjectSession } from '../engine/project-session.js';
import { visitCommands } from '../kit/commands.js';
import { createManifests } from '../kit/manifests.js';
import { createRules } from '../kit/rules.js';
import { createValues } from '../kit/values.js';
import { offsetsOf, splitLines } from '../tree/compare.js';
import type { Tree } from '../tree/tree.js';
import { createUsages, toSearch } from '../usages/create-usages.js';
import { matcher } from '../workspace/globs.js';
import type { MigrationContext } from './migration.js';

/** What a migration made by `defineMigration` is called with. */
export function createContext(run: JobRun<ProjectSession>): MigrationContext {
  const { session, job, finder } = run;
  const { tree } = session.files;
  let paths: string[] | undefined;
  const walkable = (): string[] => (paths ??= run.walkablePaths());
  const synced = syncing(tree, session.sync);
  const context: MigrationContext = {
    ...createRules(run.host, session),
    usages: createUsages(finder, session),
    values: createValues(session, session),
    manifests: createManifests(synced, session.files.repository, job.workspaces),
    commands: (mention, visit) => visitCommands(context, mention, visit),
    edit: createEdit(run.queue, {
      unwrap: session.unwrap,
      specifier: finder.scope.specifier,
      flush: () => run.flush(),
    }),
    apply: (changes, options) => run.apply(changes, toSearch(options, session)),
    report(place, message) {
      if ('compilerNode' in place) return run.report(session.unwrap(place), message);
      const path = tree.normalize(place.path);
      const text = tree.text(path) ?? '';
      const offset = (offsetsOf(splitLines(text))[(place.line ?? 1) - 1] ?? 0) + (place.column ?? 1) - 1;
      run.reportAt({ path, text, offset, message });
    },
    filesWith: (...mentions) =>
      finder.scope.files
        .filter(
          (path) => session.files.canEdit(path) && mentions.some((mention) => session.text(path)?.includes(mention)),
        )
        .flatMap((path) => session.script(path) ?? [])
        .map(({ file }) => session.wrap(file) as SourceFile),
    files: (...globs) => tree.files().filter(matcher(globs)).filter(run.isInScope).filter(session.files.canEdit),
    get project() {
      for (const path of walkable()) session.script(path, { quiet: true });
      return session.lendProject(walkable());
    },
    get sources() {
      return walkable().map((path) => session.fileSystem.nameOf(path));
    },
    tree: synced,
    options: job.options,
    workspaces: job.workspaces,
    start: job.start,
    target: job.target,
  };
  return context;
}

/** The public methods of a tree, each of which first takes in what was done to the project. */
export function syncing(tree: Tree, sync: () => void): Tree {
  const names = [
    'read',
    'write',
    'exists',
    'delete',
    'rename',
    'isFile',
    'children',
    'listChanges',
    'changePermissions',
  ] as const;
  const methods = names.map((name) => [
    name,
    (...args: unknown[]): unknown => {
      sync();
      return Reflect.apply(tree[name], tree, args);
    },
  ]);
  return { root: tree.root, ...Object.fromEntries(methods) } as Tree;
}
