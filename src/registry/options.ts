import type { ErrorObject } from 'ajv';
import { isRecord } from '../collections.js';
import { ExpectedError, messageOf } from '../errors.js';
import { didYouMean } from '../nearest.js';
import { stringsOf, valueAt } from '../workspace/manifest.js';

type Schema = Record<string, unknown>;

/** One property of a schema, as a person meets it. */
export interface SchemaOption {
  name: string;
  aliases: string[];
  /** The JSON types that it takes; none if the schema does not say. */
  types: string[];
  description?: string;
  /** Its place among the positional arguments. */
  position?: number;
  /** The values that it, or each of its items, can have. */
  choices?: { value: unknown; label: string }[];
  default?: unknown;
  isRequired: boolean;
  /** The message of its `x-prompt`. */
  question?: string;
}

/** Asks a person for an option. `problemWith` says what is wrong with an answer. Undefined is no answer. */
export type Ask = (option: SchemaOption, problemWith: (answer: unknown) => string | undefined) => Promise<unknown>;

/** What takes the options: an entry or a generator. */
export interface OptionOwner {
  name: string;
  /** How to give it an option. */
  hint(option: string): string;
  /** Absent where there is no terminal. */
  ask?: Ask;
}

/** The options that a schema names. */
export function optionsOf(schema: Schema): SchemaOption[] {
  const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
  return Object.entries(isRecord(schema['properties']) ? schema['properties'] : {}).map(([name, property]) => {
    const at = (...keys: string[]): unknown => valueAt(property, ...keys);
    const index = at('$default', '$source') === 'argv' ? (at('$default', 'index') ?? 0) : undefined;
    const choices = at('x-prompt', 'items') ?? at('enum') ?? at('items', 'enum');
    return {
      name,
      aliases: stringsOf([at('alias'), at('aliases')].flat()),
      types: stringsOf([at('type')].flat()),
      description: text(at('description')),
      position: typeof index === 'number' ? index : undefined,
      choices: Array.isArray(choices) ? choices.map(toChoice) : undefined,
      default: at('default'),
      isRequired: stringsOf(schema['required']).includes(name),
      question: text(at('x-prompt')) ?? text(at('x-prompt', 'message')),
    };
  });
}

function toChoice(item: unknown): { value: unknown; label: string } {
  const value = valueAt(item, 'value') ?? item;
  return { value, label: String(valueAt(item, 'label') ?? value) };
}

/**
 * Checks options against a JSON Schema. Text becomes the type that the schema asks for, and what is not given is asked
 * for or takes its default.
 */
export async function resolveOptions(schema: Schema, given: Schema, owner: OptionOwner): Promise<Schema> {
  const validate = await compile(schema, owner.name);
  const known = optionsOf(schema);
  const check = (values: Schema): { options: Schema; errors: ErrorObject[] } => {
    const options = structuredClone(values);
    for (const option of known)
      if (option.name in options) options[option.name] = fromText(options[option.name], option);
    return { options, errors: validate(options) };
  };
  const problemIn = (values: Schema, name: string): ErrorObject | undefined =>
    check(values).errors.find((error) => subjectOf(error) === name);
  const answers = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  // A slip on the command line comes out before any question.
  const slip = Object.keys(answers).flatMap((name) => problemIn(answers, name) ?? [])[0];
  if (slip) throw explain(slip, known, owner);
  for (const option of known.filter(({ name }) => !Object.hasOwn(answers, name))) {
    const { name, question, isRequired } = option;
    if (!owner.ask || (question === undefined && !(isRequired && option.default === undefined))) continue;
    const answer = await owner.ask(option, (value) => {
      const error = problemIn(value === undefined ? answers : { ...answers, [name]: value }, name);
      return error && `It ${describe(error)}.`;
    });
    if (answer !== undefined) answers[name] = answer;
  }
  const { options, errors } = check(answers);
  if (errors[0]) throw explain(errors[0], known, owner);
  return options;
}

async function compile(schema: Schema, owner: string): Promise<(options: Schema) => ErrorObject[]> {
  const { Ajv } = await import('ajv');
  const ajv = new Ajv({ coerceTypes: 'array', useDefaults: true, allErrors: true, strict: false, logger: false });
  try {
    // Nx's schemas name drafts and ids that ajv refuses, and neither says anything about the options.
    const validate = ajv.compile(
      Object.fromEntries(Object.entries(schema).filter(([key]) => !/^(\$schema|\$?id)$/.test(key))),
    );
    return (options) => (validate(options) ? [] : validate.errors!);
  } catch (error) {
    const cause = messageOf(error).replace(/^schema is invalid: data\/?|, data\/.*$/g, '');
    throw new ExpectedError(`The schema of ${owner} is not valid: ${cause}.`, 'Correct the schema.');
  }
}

/** What ajv does not convert: `a,b` for a list, JSON for an object, and a choice that is no string. */
function fromText(value: unknown, { types, choices }: SchemaOption): unknown {
  if (typeof value !== 'string' || types.includes('string')) return value;
  if (types.some((type) => /^(array|object)$/.test(type)) && /^\s*[[{]/.test(value)) {
    try {
      return JSON.parse(value);
    } catch {
      // It may be a glob such as `[id].ts`; if not, the schema refuses it.
    }
  }
  if (types.includes('array')) return value === '' ? [] : value.split(/,(?![^{]*\})/).map((item) => item.trim());
  return choices?.find((choice) => String(choice.value) === value)?.value ?? value;
}

function subjectOf({ instancePath, params }: ErrorObject): string | undefined {
  return instancePath.split('/')[1] ?? params['missingProperty'] ?? params['additionalProperty'];
}

function describe({ instancePath, keyword, message, params }: ErrorObject): string {
  if (instancePath === '' && keyword === 'required') return 'is missing';
  if (instancePath === '' && keyword === 'additionalProperties') return 'is unknown';
  if (keyword === 'enum') return `must be one of ${(params['allowedValues'] as unknown[]).join(', ')}`;
  return keyword === 'type' ? `must be of type ${String(params['type'])}` : message!;
}

function explain(error: ErrorObject, known: SchemaOption[], owner: OptionOwner): ExpectedError {
  const name = subjectOf(error);
  if (name === undefined) return new ExpectedError(`The options of ${owner.name} ${error.message}.`, 'See its schema.');
  const message = `The option "${name}" of ${owner.name} ${describe(error)}.`;
  if (error.keyword !== 'additionalProperties' || error.instancePath)
    return new ExpectedError(message, owner.hint(name));
  const names = known.map((option) => option.name);
  return new ExpectedError(message + didYouMean(name, names), 'Correct it or leave it out.');
}
