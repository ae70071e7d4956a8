import type * as Yaml from 'yaml';
import { ExpectedError, messageOf } from '../errors.js';
import { loadDependency } from '../installation.js';

/** Parses YAML with every scalar as a string, so that the version `1.10` is not the number 1.1. */
export function parseYaml(text: string, path: string): unknown {
  try {
    return loadDependency<typeof Yaml>('yaml').parse(text, { schema: 'failsafe', merge: true, logLevel: 'error' });
  } catch (error) {
    throw new ExpectedError(
      `${path} is not valid YAML: ${messageOf(error).split('\n')[0]}`,
      'Correct it and run again.',
    );
  }
}
