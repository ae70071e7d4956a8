import { posix } from 'node:path';
import { ExpectedError } from '../errors.js';
import { type Checkout, type Operation, openCheckout, operationIn } from '../git/checkout.js';
import { type Conflict, type Sides, conflictsIn, isAsGitLeftIt, mergeFile, stashBehind } from '../git/conflicts.js';
import { LEDGER_PATH, appendToLedger, readLedger } from '../ledger/ledger.js';
import type { Step } from '../plan/plan.js';
import type { Request } from '../plan/request.js';
import { hasConflictMarkers } from '../run/conflict-markers.js';
import { decode } from '../tree/encoding.js';
import type { FileSource } from '../tree/file-source.js';
import { PendingTree } from '../tree/pending-tree.js';
import { LOCKFILE_NAMES } from '../workspace/lockfiles.js';
import { mergeManifest } from './merge-manifest.js';
import { type Stopped, migrateSides } from './migrate-sides.js';

export interface Resolution {
  checkout: Checkout;
  operation?: Operation;
  tree: PendingTree;
  steps: Step[];
  /** The files that are to be staged. */
  settled: string[];
  /** The files that stay unmerged, and why. */
  open: { path: string; message: string }[];
  warnings: string[];
}

const REAL = 'Both sides changed this, apart from any migration. Settle it by hand, then git add it.';
const BEGUN =
  'This was left alone, since someone has begun to settle it. Finish that and git add it, or start again with git checkout --merge.';

/** Merges the conflicted files again, after giving all three versions the migrations that either side has. Nothing is written. */
export async function resolveConflicts(disk: FileSource, request: Request): Promise<Resolution> {
  const checkout = openCheckout(disk.root);
  if (typeof checkout === 'string')
    throw new ExpectedError(
      `There is no merge to resolve: ${checkout}.`,
      'Run it in a checkout whose merge, rebase or cherry-pick has stopped.',
    );
  const [conflicts, tree] = [conflictsIn(checkout), new PendingTree(disk)];
  const operation = operationIn(checkout) ?? stashBehind(checkout, conflicts);
  const resolution: Resolution = { checkout, operation, tree, steps: [], settled: [], open: [], warnings: [] };
  if (conflicts.length === 0) return resolution;
  if (!operation) {
    throw new ExpectedError(
      'These conflicts come from no merge, rebase, cherry-pick, revert or stash, so their two sides are not known.',
      'Settle them by hand.',
    );
  }
  const stopped: Stopped = { disk, checkout, operation, conflicts };
  const { trees, steps, early, warnings } = await migrateSides(stopped, request);
  for (const conflict of conflicts) {
    const message =
      conflict.path === LEDGER_PATH
        ? mergeLedger(tree, conflict, checkout)
        : mergeAgain(tree, conflict, trees, stopped);
    if (message) resolution.open.push({ path: conflict.path, message });
    else resolution.settled.push(conflict.path);
  }
  // What has just been migrated must not lie in a commit that counts as old, or a replay would migrate it again.
  if (early.length > 0 && !resolution.open.some(({ path }) => path === LEDGER_PATH)) {
    appendToLedger(tree, early);
    if (!resolution.settled.includes(LEDGER_PATH)) resolution.settled.push(LEDGER_PATH);
  }
  return { ...resolution, steps, warnings };
}

function mergeLedger(tree: PendingTree, conflict: Conflict, checkout: Checkout): string | undefined {
  if (
    !hasConflictMarkers(tree.text(LEDGER_PATH) ?? '') &&
    !isAsGitLeftIt(checkout, conflict, tree.source.read(LEDGER_PATH))
  )
    return BEGUN;
  readLedger(tree);
  appendToLedger(tree, []);
  return undefined;
}

/** Gives the reason if the file stays unmerged. */
function mergeAgain(
  tree: PendingTree,
  conflict: Conflict,
  trees: Sides<PendingTree>,
  { checkout, operation }: Stopped,
): string | undefined {
  const { path, blobs, isFile } = conflict;
  const name = posix.basename(path);
  if (!isFile) return REAL;
  if (LOCKFILE_NAMES.includes(name)) return 'Your package manager settles this when it installs. Then git add it.';
  const now = tree.source.read(path);
  const [base, ours, theirs] = [trees.base, trees.ours, trees.theirs].map((side) => side.read(path) ?? undefined);
  const isUntouched = isAsGitLeftIt(checkout, conflict, now);
  if (!ours || !theirs) {
    const kept = ours ?? theirs;
    if (!isUntouched) return BEGUN;
    // One side deleted the file, and all that the other did was to migrate it.
    if (!kept || !base?.equals(kept))
      return 'One side deleted this file and the other changed it. Keep it with git add, or drop it with git rm.';
    tree.delete(path);
    return undefined;
  }
  const labels = ['HEAD', 'base', operation.incoming[0]!.slice(0, 7)].flatMap((label) => ['-L', label]);
  const merged = mergeFile(checkout.root, { base, ours, theirs }, labels);
  if (!merged) return REAL;
  const [baseText, oursText, theirsText] = [base ?? Buffer.alloc(0), ours, theirs].map(
    (bytes) => decode(bytes).text,
  ) as [string, string, string];
  const manifest =
    name === 'package.json' && !merged.isClean
      ? mergeManifest({ base: baseText, ours: oursText, theirs: theirsText })
      : undefined;
  // With core.autocrlf the blobs end their lines with LF, and the file on disk with CRLF.
  const isConverted = tree.text(path)?.includes('\r\n') && !(oursText + theirsText).includes('\r\n');
  const raw = manifest ?? decode(merged.content).text;
  const text = isConverted ? raw.replace(/\r?\n/g, '\r\n') : raw;
  const isClean = merged.isClean || manifest !== undefined;
  if (!isUntouched && text !== tree.text(path)) return BEGUN;
  const isMigrated = (['base', 'ours', 'theirs'] as const).some(
    (side) => trees[side].text(path) !== checkout.objects.text(blobs[side]),
  );
  if (!isMigrated && manifest === undefined) return REAL;
  tree.write(path, text);
  return isClean ? undefined : REAL;
}
