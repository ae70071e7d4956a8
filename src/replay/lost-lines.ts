import { checkoutOf } from '../git/checkout.js';
import { LEDGER_PATH, type MigrationLine, appliedLines, readableLines } from '../ledger/ledger.js';
import type { Plan } from '../plan/plan.js';
import { tryGit } from '../run-git.js';
import { decode } from '../tree/encoding.js';
import { readJournal } from '../tree/journal.js';
import type { PendingTree } from '../tree/pending-tree.js';
import type { Repository } from '../workspace/repository.js';
import { holdsOutput } from './early-output.js';

/**
 * The lines of once-only migrations that are about to run again because their record was deleted, or lost in a merge,
 * while their output is still in the code. After a revert or an undo the output is gone too, and running again is right.
 */
export function lostLines(plan: Plan, repository: Repository, tree: PendingTree): MigrationLine[] {
  const due = plan.filter(({ action, entry }) => action === 'apply' && !entry.repeatable);
  if (due.length === 0) return [];
  const earlier = readableLines(`${lastRunLedger(tree.root)}\n${committedLines(repository)}`);
  return due.flatMap(({ site, entry }) => {
    const isInCode = ({ wrote = [] }: MigrationLine): boolean =>
      wrote.some((trace) => {
        const text = tree.text(trace.path);
        return text !== undefined && holdsOutput(text, trace);
      });
    return appliedLines(earlier, site, entry.id).find(isInCode) ?? [];
  });
}

function lastRunLedger(root: string): string {
  try {
    const written = readJournal(root, 'last-run.json')?.files.find(({ path }) => path === LEDGER_PATH)?.after;
    return written ? decode(written.content).text : '';
  } catch {
    // Only `undo` depends on that record.
    return '';
  }
}

function committedLines(repository: Repository): string {
  const checkout = checkoutOf(repository);
  if (typeof checkout === 'string') return '';
  const args = [
    'log',
    '-n',
    '100',
    '--full-history',
    '--root',
    '--raw',
    '--no-abbrev',
    '--no-renames',
    '--no-show-signature',
    '--format=',
    checkout.head,
    '--',
    LEDGER_PATH,
  ];
  const changes = tryGit(checkout.root, args)?.toString() ?? '';
  const ids = [...changes.matchAll(/^:\d+ 100\d+ \w+ (\w+) /gm)].map((match) => match[1]);
  checkout.objects.load(ids);
  return [...new Set(ids.flatMap((id) => checkout.objects.text(id)!.split('\n')))].join('\n');
}
