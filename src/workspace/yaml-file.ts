import type * as Yaml from 'yaml';
import { ExpectedError, messageOf } from '../errors.js';
import { installationRoot, isBundled, loadDependency } from '../installation.js';

/** The YAML library, loaded on first use. The build makes one file of it. */
export const yaml = (): typeof Yaml => loadDependency(isBundled ? `${installationRoot}/dist/yaml.cjs` : 'yaml');

/** Parses YAML with every scalar as a string, so that the version `1.10` is not the number 1.1. */
export function parseYaml(text: string, path: string): unknown {
  try {
    return yaml().parse(text, { schema: 'failsafe', merge: true, logLevel: 'error' });
  } catch (error) {
    throw new ExpectedError(
      `${path} is not valid YAML: ${messageOf(error).split('\n')[0]}`,
      'Correct it and run again.',
    );
  }
}
