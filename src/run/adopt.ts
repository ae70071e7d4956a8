import { lineEndingAt } from '../edit/text.js';
import { type BaselineLine, LEDGER_PATH, appendToLedger, currentDay, linesFor, readLedger } from '../ledger/ledger.js';
import type { FileSource } from '../tree/file-source.js';
import { PendingTree } from '../tree/pending-tree.js';
import { dependenciesOf } from '../workspace/dependencies.js';
import { readRepository } from '../workspace/repository.js';
import { findTarget } from '../workspace/target.js';

/**
 * Gives each dependency that the ledger does not know a baseline at today's version, and has git merge the ledger by
 * union. Dependencies with no entries get one too: their next release may bring a registry.
 */
export function adopt(source: FileSource): { tree: PendingTree; baselines: number; warnings: string[] } {
  const repository = readRepository(source);
  const tree = new PendingTree(source);
  const ledger = readLedger(tree);
  const date = currentDay();
  const lines = dependenciesOf(repository).flatMap((dependency): BaselineLine[] => {
    const { package: name, workspace } = dependency;
    const version = linesFor(ledger, dependency).length === 0 && findTarget(repository, dependency).known?.version;
    const alias = dependency.name === name ? {} : { alias: dependency.name };
    return version ? [{ v: 1, status: 'baseline', package: name, ...alias, version, workspace, date }] : [];
  });
  appendToLedger(tree, lines);
  const attributes = tree.text('.gitattributes') ?? '';
  if (!/^\/?depmigrate-ledger\.jsonl\s.*merge=union/m.test(attributes)) {
    const ending = lineEndingAt(attributes, 0);
    tree.write(
      '.gitattributes',
      `${attributes}${/[^\n]$/.test(attributes) ? ending : ''}${LEDGER_PATH} merge=union${ending}`,
    );
  }
  return { tree, baselines: lines.length, warnings: repository.warnings };
}
