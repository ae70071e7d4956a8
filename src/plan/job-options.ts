import { ExpectedError } from '../errors.js';
import { didYouMean } from '../nearest.js';
import { type Ask, optionsOf, resolveOptions } from '../registry/options.js';
import type { Step } from './plan.js';

/** The options of one step: those of the command line over those that the ledger recorded. Only a first run asks. */
export async function optionsFor(
  { entry, recorded }: Step,
  given: Record<string, unknown>,
  ask?: Ask,
): Promise<Record<string, unknown>> {
  const earlier = recorded?.status === 'applied' ? recorded.options : {};
  if (!entry.schema) return entry.implementation === undefined ? {} : { ...earlier, ...given };
  const names = optionNames(entry.schema);
  const own = Object.entries(given).filter(([name]) => names.includes(name));
  const hint = (name: string): string => `Pass it as --option ${name}=<value>.`;
  return resolveOptions(
    entry.schema,
    { ...earlier, ...Object.fromEntries(own) },
    { name: entry.id, hint, ask: recorded?.status === 'applied' ? undefined : ask },
  );
}

/** An option that no migration can take is a slip. A module with no schema takes any. */
export function checkOptionsAreTaken(steps: Step[], given: Record<string, unknown>): void {
  if (
    steps.length === 0 ||
    steps.some(
      ({ entry }) => !entry.schema && entry.implementation !== undefined && entry.registry.origin !== 'built-in',
    )
  )
    return;
  const names = steps.flatMap(({ entry }) => (entry.schema ? optionNames(entry.schema) : []));
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown === undefined) return;
  throw new ExpectedError(
    `No migration here takes the option "${unknown}".${didYouMean(unknown, names)}`,
    'Correct it or leave it out.',
  );
}

function optionNames(schema: Record<string, unknown>): string[] {
  return optionsOf(schema).map(({ name }) => name);
}
