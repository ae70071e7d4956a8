import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ExpectedError } from '../errors.js';
import { findRoot } from '../workspace/find-root.js';
import { entriesIn, withRepeatable } from './own-entries.js';
import { casesOf } from './read-cases.js';
import { runCase } from './run-case.js';

export interface GoldenCase {
  /** The id of its entry. */
  migration: string;
  name: string;
  /** Rejects with the difference if the case fails. */
  run(): Promise<void>;
}

/** The cases of a registry, for any test runner. They run as `depmigrate test` runs them. */
export function loadCases(registry: string | URL): GoldenCase[] {
  const file = typeof registry === 'string' ? resolve(registry) : fileURLToPath(registry);
  const entries = withRepeatable(entriesIn(file, findRoot(dirname(file))));
  const cases = entries.flatMap((entry) => casesOf(entry, entries));
  if (cases.length === 0) throw new ExpectedError(`${file} has no cases.`, 'Add one with depmigrate new.');
  return cases.map((golden) => ({
    migration: golden.entry.id,
    name: golden.name,
    async run() {
      const outcome = await runCase(golden, { update: false });
      if (outcome.status === 'failed') throw new Error(outcome.problem);
    },
  }));
}
