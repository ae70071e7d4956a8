import { firstFrom, groupBy, remember } from '../collections.js';
import { describeSyntaxError, parseScript } from '../edit/parse-script.js';
import { type Splice, applySplices, lineEndingAt } from '../edit/text.js';
import type { PendingFinding } from '../engine/findings.js';
import type { Step } from '../plan/plan.js';
import { isIgnoredAt } from '../syntax/ignore-comments.js';
import type { PendingTree } from '../tree/pending-tree.js';
import { isSourcePath } from '../workspace/sources.js';
import { type Outcome, messageFor } from './outcome.js';
import { danglingNames, withLineFeeds } from './tokens.js';

export interface Settled {
  changed: { step: Step; path: string }[];
  findings: PendingFinding[];
}

/** Weighs what all bases say of each file, and writes the places that are certain. */
export function settle(outcomes: Outcome[], tree: PendingTree): Settled {
  const settled: Settled = { changed: [], findings: [] };
  for (const [path, all] of groupBy(outcomes, (outcome) => outcome.path)) {
    const raw = tree.text(path);
    if (raw === undefined || all.every(({ action }) => action === 'done')) continue;
    const text = withLineFeeds(raw);
    const script = isSourcePath(path) && text.includes('depmigrate-ignore-') ? parseScript(path, text) : undefined;
    const open = holdBackIfIncomplete(
      path,
      text,
      reconcile(all).filter(({ start }) => !script || !isIgnoredAt(script, start)),
    );
    const returns = [...raw.matchAll(/\r\n/g)].map(({ index }, count) => index - count);
    const inRaw = (offset: number): number => offset + firstFrom(returns, offset);
    const carried = open.filter(({ action }) => action === 'carry');
    const splices = carried.map(({ start, end, text: next }): Splice => ({
      start: inRaw(start),
      end: inRaw(end),
      text: next.replaceAll('\n', lineEndingAt(raw, inRaw(start))),
    }));
    if (splices.length > 0) tree.write(path, applySplices(raw, splices));
    settled.changed.push(...[...new Set(carried.flatMap(({ steps }) => steps))].map((step) => ({ step, path })));
    for (const outcome of open.filter(({ action }) => action === 'report')) {
      // What only a repeatable migration changes, that migration sees for itself when it runs again.
      const step = outcome.steps.find(({ entry }) => !entry.repeatable);
      if (step)
        settled.findings.push({
          path,
          text: raw,
          offset: inRaw(outcome.start),
          message: messageFor(outcome),
          migration: step.entry.id,
        });
    }
  }
  return settled;
}

/** The places to carry or report, each once. */
function reconcile(outcomes: Outcome[]): Outcome[] {
  const kept: Outcome[] = [];
  // The done and the kept ones, by the blocks of 200 characters that they touch.
  const byBlock = new Map<number, Outcome[]>();
  const blocksOf = ({ start, end }: Outcome): Outcome[][] =>
    Array.from({ length: Math.floor(end / 200) - Math.floor(start / 200) + 1 }, (_, index) =>
      remember(byBlock, Math.floor(start / 200) + index, () => []),
    );
  const keep = (outcome: Outcome): void => {
    for (const block of blocksOf(outcome)) block.push(outcome);
    if (outcome.action !== 'done') kept.push(outcome);
  };
  const byAction = groupBy(outcomes, ({ action }) => action);
  byAction.get('done')?.forEach(keep);
  for (const outcome of [...(byAction.get('carry') ?? []), ...(byAction.get('report') ?? [])]) {
    const rivals = blocksOf(outcome)
      .flat()
      .filter(({ start, end, rank }) => start < outcome.end && outcome.start < end && rank >= outcome.rank);
    if (rivals.length === 0) keep(outcome);
    else if (
      outcome.action === 'carry' &&
      rivals.every(({ action, rank }) => action === 'done' && rank === outcome.rank)
    )
      keep({
        ...outcome,
        action: 'report',
        reason: 'Going by one branch this is migrated, and going by another it is not.',
      });
  }
  return kept;
}

/** An import and its uses, or a new statement and the call that needs it, are right only together. */
function holdBackIfIncomplete(path: string, text: string, open: Outcome[]): Outcome[] {
  const carried = open.filter(({ action }) => action === 'carry');
  if (carried.length === 0) return open;
  const result = applySplices(text, carried);
  const { before, after } = carried[0]!.base;
  const isIncomplete =
    (open.length > carried.length && open.some(({ isShared }) => isShared)) ||
    danglingNames(text, result).length > danglingNames(before, after).length ||
    (describeSyntaxError(path, result) !== undefined && describeSyntaxError(path, text) === undefined);
  // With the import still in its old form, a repeatable migration does better by running again.
  const isForRerun =
    carried.some(({ isShared }) => isShared) && open.every(({ steps }) => steps.every(({ entry }) => entry.repeatable));
  if (!isIncomplete && !isForRerun) return open;
  const reason = 'This is written for the old version, and depends on code in this file that has been edited since.';
  return open.map((outcome) => (outcome.action === 'carry' ? { ...outcome, action: 'report', reason } : outcome));
}
