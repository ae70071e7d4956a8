import { reportRun } from '../cli/conclude-run.js';
import { deliver } from '../cli/deliver.js';
import { type Flags, toRequest } from '../cli/flags.js';
import { coverageNotes, heldBackNotes } from '../cli/notes.js';
import { type Io, count } from '../cli/terminal.js';
import { ExpectedError } from '../errors.js';
import { treeSource } from '../generators/tree-source.js';
import { prepare } from '../run/prepare.js';
import { runPlan } from '../run/run-plan.js';
import type { Tree } from '../tree/tree.js';

/** As in nx/migrate.schema.json. */
export type MigrateOptions = Pick<
  Flags,
  'from' | 'to' | 'only' | 'skip' | 'optional' | 'include' | 'exclude' | 'option' | 'registry' | 'base' | 'format'
> & { packages?: string[] };

/** The generator `depmigrate:migrate`: a run over Nx's tree, which Nx then lists and writes. */
export default async function migrate(tree: Tree, { packages = [], ...flags }: MigrateOptions): Promise<void> {
  const io: Io = { cwd: tree.root, env: process.env, stdout: process.stdout, stderr: process.stderr };
  try {
    const result = await runPlan(prepare(treeSource(tree), toRequest(packages, flags, io)));
    const changes = result.tree.changes();
    for (const { path, content, options } of result.tree.listChanges()) {
      if (content) tree.write(path, content, options);
      else tree.delete(path);
    }
    const report = reportRun(result, changes, process.env['NX_DRY_RUN'] !== 'true');
    const summary = [
      ...(changes.length === 0 ? ['Nothing to rewrite.'] : []),
      ...(report.findings.length > 0
        ? [`${count(report.findings.length, 'finding')} to settle by hand; see above.`]
        : []),
      ...heldBackNotes(result),
      ...coverageNotes(result),
    ];
    await deliver({ report, diff: [], summary }, {}, io);
  } catch (error) {
    // Nx prints an error's message, and knows nothing of hints.
    throw error instanceof ExpectedError ? new Error(`${error.message}\n${error.hint}`, { cause: error }) : error;
  }
}
