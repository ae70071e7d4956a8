import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { embeddingOf } from '../edit/embedded/embedding.js';
import { writeBack } from '../edit/write-back.js';
import type { JobRun } from '../engine/job-run.js';
import { ExpectedError } from '../errors.js';
import { casesFolderOf } from '../registry/cases-folder.js';
import { toRelative } from '../tree/disk.js';
import type { PendingTree } from '../tree/pending-tree.js';
import type { Tree } from '../tree/tree.js';
import { stringsOf, valueAt } from '../workspace/manifest.js';
import { manifestPath } from '../workspace/repository.js';
import { isSourcePath } from '../workspace/sources.js';
import { loadEntryModule } from './kept-modules.js';

/** Where Nx keeps its caches. It remembers the place for as long as the process lives. */
let scratch: string | undefined;

/** Runs a `(tree, options)` function that is written for Nx. The next steps that it returns become findings. */
export async function runNx(run: JobRun, file: string): Promise<void> {
  const { job, session } = run;
  const { tree } = session.files;
  const before = tree.pendingTexts();
  const all = session.files.paths();
  const sources = new Set(all.filter(run.isInScope));
  const result = await withNxEnvironment(tree.root, async () => {
    const migration = await loadEntryModule(job.entry, file);
    if (typeof migration === 'function') return (await migration(withNxPaths(tree), job.options)) as unknown;
    throw new ExpectedError(
      `${job.entry.implementation} has no function as its default export.`,
      'Write export default function (tree).',
    );
  });
  const cases = session.files.entries.map((entry) => `${toRelative(tree.root, casesFolderOf(entry))}/`);
  // The function walks the whole tree, and knows nothing of cases, workspaces on another version or ignore comments.
  for (const [path, text] of tree.pendingTexts()) {
    const old = before.has(path) ? before.get(path) : tree.originalText(path);
    if (cases.some((folder) => path.startsWith(folder))) {
      if (old === undefined) tree.delete(path);
      else tree.write(path, tree.source.read(path) ?? old);
      continue;
    }
    if (text === undefined && old !== undefined && !sources.has(path) && all.includes(path)) {
      const hint = `Upgrade that workspace too, or leave the migration out with --skip ${job.entry.id}.`;
      throw new ExpectedError(`It would move or delete ${path}, whose workspace is not being migrated.`, hint);
    }
    if (old === undefined || text === undefined || text === old || !isSourcePath(path)) continue;
    tree.write(
      path,
      !sources.has(path) ? old : embeddingOf(path, old) ? text : writeBack(path, old, text, run.reportClash),
    );
  }
  const path = manifestPath(job.workspaces[0] ?? '.');
  for (const message of stringsOf(valueAt(result, 'nextSteps') ?? result)) {
    run.reportAt({ path, text: tree.text(path) ?? '', offset: 0, message });
  }
}

/** To Nx, `/libs/a` is a path from the root. Its walks would follow a link out of the project, or visit a file twice. */
function withNxPaths(tree: PendingTree): Tree {
  const inRoot = (path: string): string => (`${path}/`.startsWith(`${tree.root}/`) ? path : path.replace(/^\/+/, ''));
  return {
    root: tree.root,
    read: ((path: string, encoding: BufferEncoding) => tree.read(inRoot(path), encoding)) as Tree['read'],
    write: (path, content, options) => tree.write(inRoot(path), content, options),
    exists: (path) => tree.exists(inRoot(path)),
    delete: (path) => tree.delete(inRoot(path)),
    rename: (from, to) => tree.rename(inRoot(from), inRoot(to)),
    isFile: (path) => tree.isFile(inRoot(path)),
    children(path) {
      const folder = tree.source.realPath(tree.normalize(inRoot(path)));
      const isLink = (child: string): boolean => tree.source.realPath(child) !== child;
      return tree.children(inRoot(path)).filter((name) => !isLink(posix.join(folder, name)));
    },
    // Nx searches the disk and the changes, so for a case, which is in memory, every file has to be a change.
    listChanges: () =>
      existsSync(tree.root)
        ? tree.listChanges()
        : tree.files().map((path) => ({ path, type: 'CREATE', content: tree.read(path) })),
    changePermissions: (path, mode) => tree.changePermissions(inRoot(path), mode),
  };
}

/** Nx finds its root from the process, starts a daemon and keeps caches in the project. A dry run must leave none of that. */
async function withNxEnvironment<Result>(root: string, action: () => Promise<Result>): Promise<Result> {
  scratch ??= makeScratch();
  const settings = {
    NX_DAEMON: 'false',
    NX_WORKSPACE_ROOT_PATH: root,
    NX_WORKSPACE_DATA_DIRECTORY: join(scratch, 'data'),
    NX_CACHE_DIRECTORY: join(scratch, 'cache'),
  };
  const earlier = Object.keys(settings).map((name) => [name, process.env[name]] as const);
  Object.assign(process.env, settings);
  try {
    return await action();
  } finally {
    for (const [name, value] of earlier) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  }
}

function makeScratch(): string {
  const folder = mkdtempSync(join(tmpdir(), 'depmigrate-nx-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
