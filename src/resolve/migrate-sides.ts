import { SourceFiles } from '../engine/source-files.js';
import { type Checkout, type Operation, stateFile } from '../git/checkout.js';
import { commitSource } from '../git/commit-source.js';
import type { Conflict, Sides } from '../git/conflicts.js';
import { LEDGER_PATH, type LedgerLine, appliedLines, readableLines } from '../ledger/ledger.js';
import type { Step } from '../plan/plan.js';
import type { Request } from '../plan/request.js';
import { holdsOutput } from '../replay/early-output.js';
import { replay } from '../replay/replay.js';
import { runChain } from '../replay/run-chain.js';
import { gitLines } from '../run-git.js';
import { type Prepared, prepare } from '../run/prepare.js';
import type { FileSource } from '../tree/file-source.js';
import { overlay } from '../tree/overlay.js';
import { PendingTree } from '../tree/pending-tree.js';
import type { FileState } from '../tree/tree.js';
import { readRepository } from '../workspace/repository.js';
import { fileFilter } from '../workspace/sources.js';

export interface Stopped {
  disk: FileSource;
  checkout: Checkout;
  operation: Operation;
  conflicts: Conflict[];
}

export interface MigratedSides {
  trees: Sides<PendingTree>;
  /** The migrations that one of the three lacked. */
  steps: Step[];
  /** The lines of migrations whose output one side has, though a later commit of the rebase brings the ledger. */
  early: LedgerLine[];
  warnings: string[];
}

type Side = keyof Sides<unknown>;

/** Gives the base and both sides of a merge every migration that either side has, so that only real differences remain. */
export async function migrateSides(stopped: Stopped, request: Request): Promise<MigratedSides> {
  const { disk, checkout, operation } = stopped;
  const { root, head, objects } = checkout;
  const theirs = operation.incoming[0]!;
  const base =
    operation.name === 'merge'
      ? gitLines(root, ['merge-base', head, theirs])[0]
      : (operation.reverted ?? objects.resolve([`${theirs}^`])[0]);
  const commits: Sides<string> = { base: base ?? head, ours: head, theirs };
  const ledgerText = (commit: string | undefined): string =>
    (commit && objects.text(objects.idAt(commit, LEDGER_PATH))) ?? '';
  const plans = (['ours', 'theirs'] as const).map((side) =>
    planOn(withSide(disk, side, stopped), ledgerText(commits[side]), request),
  );
  // The commits of a rebased branch may hold migrated files ahead of the one that brings the ledger.
  const tip = operation.name === 'rebase' ? stateFile(checkout, 'rebase-merge/orig-head')?.trim() : undefined;
  if (tip && ledgerText(tip) !== ledgerText(theirs))
    plans.push(planOn(commitSource(checkout, tip), ledgerText(tip), request));
  const ledger = plans.flatMap((prepared) => prepared.ledger);
  const recorded = plans.flatMap(({ plan }) => plan).filter(({ action }) => action === 'repeat' || action === 'replay');
  const all = [
    ...new Map(
      recorded.map((step) => [JSON.stringify([step.entry.id, step.site.name, step.site.workspace]), step]),
    ).values(),
  ];

  const sides = (['base', 'ours', 'theirs'] as const).map((side) => {
    const source = withSide(commitSource(checkout, commits[side]), side, stopped);
    const own = readableLines(ledgerText(commits[side]));
    const listed = all.filter(({ site, entry }) => appliedLines(own, site, entry.id).length > 0);
    const tree = new PendingTree(source);
    return {
      side,
      source,
      tree,
      listed,
      has: all.filter((step) => listed.includes(step) || hasOutput(tree, step, ledger)),
    };
  });
  const needed = all.filter(
    (step) => sides.slice(1).some(({ has }) => has.includes(step)) && !sides.every(({ has }) => has.includes(step)),
  );
  const entries = plans.flatMap((prepared) => prepared.entries);
  const canEdit = fileFilter(plans[0]!.repository.config, request);
  const warnings = plans
    .flatMap(({ plan }) => plan)
    .filter(({ action, hold }) => action === 'none' && hold === 'untrusted')
    .map(({ entry, reason }) => `${entry.id}: ${reason}.`);
  const trees: Partial<Sides<PendingTree>> = {};
  for (const { side, source, tree, listed, has } of sides) {
    const repository = readRepository(source);
    const files = new SourceFiles(tree, repository, canEdit, entries);
    // Earlier commits of a rebase may have brought old code in cleanly. Left so, it would clash with its migrated self.
    const steps = listed.filter((step) => needed.includes(step));
    await replay({ repository, ledger, request, files, steps, head: commits[side] });
    const caughtUp = overlay(source, new Map(tree.changes().map(({ path, after }) => [path, after])));
    trees[side] = (
      await runChain(
        caughtUp,
        needed.filter((step) => !has.includes(step)),
        files,
      )
    ).tree;
  }
  const unlisted = needed.filter((step) => !sides.some(({ listed }) => listed.includes(step)));
  const early = unlisted.flatMap(({ site, entry }) => appliedLines(ledger, site, entry.id));
  return { trees: trees as Sides<PendingTree>, steps: needed, early, warnings };
}

/** A source in which each conflicted file is as one side has it, under the name that the merge gives it. */
function withSide(source: FileSource, side: Side, { checkout, conflicts }: Stopped): FileSource {
  const stateOf = (blob: string | undefined): FileState | undefined =>
    blob ? { content: checkout.objects.blob(blob)!, mode: 0o644 } : undefined;
  return overlay(
    source,
    new Map(conflicts.filter(({ isFile }) => isFile).map(({ path, blobs }) => [path, stateOf(blobs[side])])),
  );
}

function planOn(source: FileSource, ledger: string, request: Request): Prepared {
  return prepare(overlay(source, new Map([[LEDGER_PATH, { content: Buffer.from(ledger), mode: 0o644 }]])), request);
}

function hasOutput(tree: PendingTree, { site, entry }: Step, ledger: LedgerLine[]): boolean {
  return appliedLines(ledger, site, entry.id)
    .flatMap(({ wrote }) => wrote ?? [])
    .some((trace) => tree.text(trace.path) !== undefined && holdsOutput(tree.text(trace.path)!, trace));
}
