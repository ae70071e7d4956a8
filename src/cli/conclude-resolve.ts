import type { Operation } from '../git/checkout.js';
import { stage } from '../git/conflicts.js';
import type { Resolution } from '../resolve/resolve.js';
import { asOneRun } from '../tree/commit.js';
import type { ExitCode } from './command.js';
import { deliver, diffFor, isRealRun, writeChanges } from './deliver.js';
import type { Flags } from './flags.js';
import { reportFiles, reportStep } from './report.js';
import { type Io, count } from './terminal.js';

/** Writes and stages what `resolve` has settled, and reports each conflict that remains as a finding. */
export async function concludeResolve(resolution: Resolution, flags: Flags, io: Io): Promise<ExitCode> {
  const { checkout, operation, tree, steps, settled, open, warnings } = resolution;
  const changes = tree.changes();
  const isReal = isRealRun(flags);
  if (!isReal) await writeChanges(tree.root, changes, flags, io);
  else if (changes.length + settled.length > 0) {
    await asOneRun(tree.root, [], async () => {
      await writeChanges(tree.root, changes, flags, io);
      stage(checkout, settled);
    });
  }
  const findings = open.map(({ path, message }) => {
    const lines = ((isReal ? tree.text(path) : tree.originalText(path)) ?? '').split('\n');
    return {
      path,
      line: Math.max(1, lines.findIndex((line) => line.startsWith('<<<<<<<')) + 1),
      column: 1,
      message,
      migration: 'conflict',
    };
  });
  const summary =
    settled.length + open.length === 0
      ? ['Nothing to resolve.']
      : [
          `${isReal ? 'Settled and staged' : 'Would settle'} ${count(settled.length, 'file')}.${open.length > 0 ? ` ${count(open.length, 'file')} to settle by hand; see above.` : ''}`,
          ...(isReal ? [`Next: ${open.length > 0 ? 'settle the rest, ' : ''}${nextAfter(operation!)}.`] : []),
        ];
  const report = { migrations: steps.map(reportStep), files: reportFiles(changes), findings, warnings };
  await deliver({ report, diff: diffFor(changes, flags), summary }, flags, io);
  return open.length > 0 ? 1 : 0;
}

function nextAfter({ name, incoming }: Operation): string {
  if (name === 'stash')
    return `depmigrate --base ${incoming[0]!.slice(0, 10)} for the old code that merged cleanly, then git stash drop`;
  return `git ${name === 'merge' ? 'commit' : `${name} --continue`}, then depmigrate for the old code that merged cleanly`;
}
