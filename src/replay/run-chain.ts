import { batchesOf, jobFor } from '../engine/batches.js';
import { Engine } from '../engine/engine.js';
import type { PendingFinding } from '../engine/findings.js';
import { SourceFiles } from '../engine/source-files.js';
import { optionsFor } from '../plan/job-options.js';
import type { Step } from '../plan/plan.js';
import type { FileSource } from '../tree/file-source.js';
import { PendingTree } from '../tree/pending-tree.js';
import { readRepository } from '../workspace/repository.js';

/** One migration of a chain, and the text of each file that it changed; undefined for one that it deleted. */
export interface Stage {
  steps: Step[];
  texts: Map<string, string | undefined>;
  findings: PendingFinding[];
}

export interface Chain {
  tree: PendingTree;
  stages: Stage[];
}

/** Migrates another commit's files in memory, in the order and with the options that the ledger recorded. */
export async function runChain(
  source: FileSource,
  steps: Step[],
  today: SourceFiles,
  given: Record<string, unknown> = {},
): Promise<Chain> {
  const tree = new PendingTree(source);
  const files = new SourceFiles(tree, readRepository(source), today.canEdit, today.entries);
  const engine = new Engine(
    files,
    steps.map(({ entry }) => entry),
  );
  const stages: Stage[] = [];
  for (const batch of batchesOf(steps.toSorted(inOrderOfRunning))) {
    const options = await optionsFor(batch[0]!, batch[0]!.recorded ? {} : given);
    const { changed, findings } = await engine.run(jobFor(batch, options));
    stages.push({ steps: batch, findings, texts: new Map(changed.map((path) => [path, tree.text(path)])) });
  }
  return { tree, stages };
}

function inOrderOfRunning(a: Step, b: Step): number {
  const dateOf = ({ recorded }: Step): string => recorded?.date ?? 'not yet';
  return Number(dateOf(a) > dateOf(b)) - Number(dateOf(a) < dateOf(b)) || (a.position ?? 0) - (b.position ?? 0);
}
