import { realpathSync } from 'node:fs';
import { ExpectedError } from '../errors.js';
import { didYouMean } from '../nearest.js';
import type { Request } from '../plan/request.js';
import { casesFolderOf } from '../registry/cases-folder.js';
import type { Entry } from '../registry/entry.js';
import { requireEntryFile } from '../registry/entry-files.js';
import { toRelative } from '../tree/disk.js';
import type { FileSource } from '../tree/file-source.js';
import { readRepository } from '../workspace/repository.js';
import { entriesIn, ownEntries, withRepeatable } from './own-entries.js';
import { type Case, casesOf } from './read-cases.js';

/** The cases that a command line asks for, and a warning for each of its entries that has none. */
export function selectCases(source: FileSource, cwd: string, request: Request): { cases: Case[]; warnings: string[] } {
  const { packages, only } = request;
  const all = entriesFor(source, cwd, request.registries);
  checkNames('package', packages, all);
  const ofPackages = all.filter((entry) => packages.length === 0 || packages.includes(entry.package));
  checkNames('id', only, ofPackages);
  const entries = withRepeatable(ofPackages).filter(({ id }) => only.length === 0 || only.includes(id));
  for (const entry of entries) if (entry.implementation !== undefined) requireEntryFile(entry);
  const cases = entries.flatMap((entry) => casesOf(entry, all));
  const warnings = entries
    .filter((entry) => !cases.some((golden) => golden.entry === entry))
    .map((entry) => `${entry.id} has no cases in ${toRelative(source.root, casesFolderOf(entry))}.`);
  if (cases.length > 0) return { cases, warnings };
  if (entries.length > 0)
    throw new ExpectedError(warnings.join('\n'), 'Add <name>.input.ts there, and run with --update.');
  throw new ExpectedError(
    'This project has no migrations of its own to test.',
    'Write one with depmigrate new <package> <version> <name>, or pass --registry.',
  );
}

function entriesFor(source: FileSource, cwd: string, registries: string[]): Entry[] {
  if (registries.length > 0) return registries.flatMap((file) => entriesIn(file, source.root));
  const repository = readRepository(source);
  return ownEntries(repository, repository.workspaceOf(toRelative(source.root, realpathSync(cwd)) || '.'));
}

function checkNames(field: 'package' | 'id', asked: string[], entries: Entry[]): void {
  const known = entries.map((entry) => entry[field]);
  const unknown = asked.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new ExpectedError(
    `No entry here has the ${field} ${unknown}.${didYouMean(unknown, known)}`,
    'Correct it, or pass its registry with --registry.',
  );
}
