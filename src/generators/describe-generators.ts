import { ExpectedError } from '../errors.js';
import { type SchemaOption, optionsOf } from '../registry/options.js';
import type { Repository } from '../workspace/repository.js';
import { flagOf } from './arguments.js';
import { findGenerators, schemaOf } from './find-generators.js';

/** Each generator's name and description. A broken schema is a warning here. */
export function listGenerators(repository: Repository): { name: string; description: string }[] {
  return findGenerators(repository).map((generator) => {
    try {
      return { name: generator.name, description: descriptionOf(schemaOf(generator, repository.source.root)) };
    } catch (error) {
      if (!(error instanceof ExpectedError)) throw error;
      repository.warnings.push(error.message);
      return { name: generator.name, description: '' };
    }
  });
}

/** The lines of a generator's `--help`. */
export function usageOf(name: string, schema: Record<string, unknown>): string[] {
  const options = optionsOf(schema);
  const positionals = options
    .filter(({ position }) => position !== undefined)
    .sort((a, b) => a.position! - b.position!)
    .map((option) => (option.isRequired ? `<${option.name}>` : `[${option.name}]`));
  const description = descriptionOf(schema);
  return [
    ['Usage: depmigrate generate', name, ...positionals, '[options]'].join(' '),
    ...(description ? ['', description] : []),
    ...(options.length > 0 ? ['', 'Options:', ...columns(options.map(rowOf))] : []),
  ];
}

/** Two columns, indented. */
export function columns(rows: [string, string][]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`.trimEnd());
}

function rowOf(option: SchemaOption): [string, string] {
  const { name, aliases, types, choices, description, question } = option;
  const flags = [...aliases.map((alias) => (alias.length === 1 ? `-${alias}` : flagOf(alias))), flagOf(name)];
  const value =
    types.join() === 'boolean' ? '' : ` <${choices?.map((choice) => choice.value).join('|') ?? types[0] ?? 'value'}>`;
  const note =
    option.default !== undefined ? `(default: ${JSON.stringify(option.default)})` : option.isRequired && '(required)';
  return [flags.join(', ') + value, [description ?? question, note].filter(Boolean).join(' ')];
}

function descriptionOf(schema: Record<string, unknown>): string {
  return String(schema['description'] ?? schema['title'] ?? '');
}
