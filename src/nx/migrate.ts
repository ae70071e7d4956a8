import { reportRun } from '../cli/conclude-run.js';
import { deliver } from '../cli/deliver.js';
import { type Flags, toRequest } from '../cli/flags.js';
import { coverageNotes, heldBackNotes } from '../cli/notes.js';
import { findingsLeft } from '../cli/summary.js';
import type { Io } from '../cli/terminal.js';
import { ExpectedError } from '../errors.js';
import { treeSource } from '../generators/tree-source.js';
import { prepare } from '../run/prepare.js';
import { runPlan } from '../run/run-plan.js';
import type { Tree } from '../tree/tree.js';

/** As in nx/migrate.schema.json. */
export type MigrateOptions = Pick<
  Flags,
  'only' | 'skip' | 'optional' | 'include' | 'exclude' | 'option' | 'registry' | 'base' | 'format'
> & { packages?: string[]; from?: string | number; to?: string | number };

/** The generator `depmigrate:migrate`: a run over Nx's tree, which Nx then lists and writes. */
export default async function migrate(tree: Tree, { packages = [], from, to, ...rest }: MigrateOptions): Promise<void> {
  const io: Io = { cwd: tree.root, env: process.env, stdout: process.stdout, stderr: process.stderr };
  try {
    const flags = { ...rest, from: versionText('--from', from), to: versionText('--to', to) };
    const result = await runPlan(prepare(treeSource(tree), toRequest(packages, flags, io)));
    const changes = result.tree.changes();
    for (const { path, content, options } of result.tree.listChanges()) {
      if (content) tree.write(path, content, options);
      else tree.delete(path);
    }
    const report = reportRun(result, changes, process.env['NX_DRY_RUN'] !== 'true');
    const summary = [
      ...(changes.length === 0 ? ['Nothing to rewrite.'] : []),
      ...findingsLeft(report),
      ...heldBackNotes(result),
      ...coverageNotes(result),
    ];
    await deliver({ report, diff: [], summary }, {}, io);
  } catch (error) {
    // Nx prints an error's message, and knows nothing of hints.
    throw error instanceof ExpectedError ? new Error(`${error.message}\n${error.hint}`, { cause: error }) : error;
  }
}

/** Nx turns what looks like a number into one, so `4.10` arrives as 4.1. */
function versionText(flag: string, version: string | number | undefined): string | undefined {
  if (typeof version !== 'number' || Number.isInteger(version)) return version?.toString();
  throw new ExpectedError(
    `Nx reads ${flag} as a number, and cannot tell 4.10 from 4.1.`,
    'Write all three parts, as in 4.10.0.',
  );
}
