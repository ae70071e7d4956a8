import { isRecord } from '../collections.js';
import { ExpectedError, messageOf } from '../errors.js';

/** What takes the options, for messages. */
export interface OptionOwner {
  name: string;
  /** How to give it an option. */
  hint(option: string): string;
}

/** The options that a schema names. */
export function optionNames(schema: Record<string, unknown>): string[] {
  return Object.keys(isRecord(schema['properties']) ? schema['properties'] : {});
}

/** Checks options against a JSON Schema, converts text to the types that it asks for, and fills in its defaults. */
export async function resolveOptions(
  schema: Record<string, unknown>,
  given: Record<string, unknown>,
  { name: owner, hint }: OptionOwner,
): Promise<Record<string, unknown>> {
  const { Ajv } = await import('ajv');
  const ajv = new Ajv({ coerceTypes: 'array', useDefaults: true, strict: false, logger: false });
  const options = structuredClone(given);
  let isValid: boolean;
  try {
    isValid = ajv.validate({ ...schema, $schema: undefined }, options);
  } catch (error) {
    throw new ExpectedError(`The schema of ${owner} is not valid: ${messageOf(error)}`, 'Correct the schema.');
  }
  if (isValid) return options;
  const { instancePath, message, params } = ajv.errors![0]!;
  const name = String(params['missingProperty'] ?? instancePath.slice(1));
  const allowed = Array.isArray(params['allowedValues']) ? `: ${params['allowedValues'].join(', ')}` : '';
  const problem = params['missingProperty'] ? 'is missing' : `${message}${allowed}`;
  throw new ExpectedError(`The option "${name}" of ${owner} ${problem}.`, hint(name));
}
