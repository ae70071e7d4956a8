import { ExpectedError } from '../errors.js';
import { didYouMean } from '../nearest.js';
import { type SchemaOption, optionsOf } from '../registry/options.js';

/** `--skip-tests` for the option `skipTests`. */
export function flagOf(name: string): string {
  return `--${name.replace(/(?<=[a-z\d])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** The options that the words after a generator's name give, still as text. */
export function parseArguments(
  words: string[],
  schema: Record<string, unknown>,
  owner: string,
): Record<string, unknown> {
  const options = optionsOf(schema);
  const hint = `depmigrate generate ${owner} --help lists its options.`;
  const given = new Map<string, (string | boolean)[]>();
  const add = (name: string, value: string | boolean): unknown => given.set(name, [...(given.get(name) ?? []), value]);
  const named = (flag: string): SchemaOption | undefined =>
    options.find(({ name, aliases }) => [name, ...aliases].some((other) => flagOf(other) === flagOf(flag)));
  const positionals: string[] = [];
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, flag, inline] = /^--?([a-z_$][^=]*)(?:=(.*))?$/is.exec(word) ?? [];
    if (flag === undefined) {
      positionals.push(...(word === '--' ? rest.splice(0) : [word]));
      continue;
    }
    const negated = named(flag) || inline !== undefined ? undefined : flag.startsWith('no-') && named(flag.slice(3));
    const option = named(flag);
    const next = rest[0] !== undefined && !/^--|^-[a-z]/i.test(rest[0]) ? rest[0] : undefined;
    if (negated && negated.types.includes('boolean')) add(negated.name, false);
    else if (!option && !schema['additionalProperties']) {
      const flags = options.map(({ name }) => flagOf(name));
      throw new ExpectedError(`${owner} has no option ${word.split('=')[0]}.${didYouMean(`--${flag}`, flags)}`, hint);
    } else if (inline !== undefined) add(option?.name ?? flag, inline);
    else if (option?.types.join() === 'boolean')
      add(option.name, /^(true|false)$/.test(next ?? '') ? rest.shift()! : true);
    else if (next !== undefined) add(option?.name ?? flag, rest.shift()!);
    else if (!option || option.types.includes('boolean')) add(option?.name ?? flag, true);
    else throw new ExpectedError(`${word} needs a value.`, `Write it as ${word} <value> or ${word}=<value>.`);
  }
  const placed = options.filter(({ position }) => position !== undefined).sort((a, b) => a.position! - b.position!);
  const variadic = placed.at(-1)?.types.includes('array') ? placed.at(-1) : undefined;
  const flagged = new Set(given.keys());
  for (const [index, word] of positionals.entries()) {
    const option =
      placed.find(({ position }) => position === index) ??
      (index > (variadic?.position ?? Infinity) ? variadic : undefined);
    if (!option) throw new ExpectedError(`${owner} takes no argument "${word}".`, hint);
    if (flagged.has(option.name))
      throw new ExpectedError(`"${option.name}" is given both as an argument and as a flag.`, 'Give it once.');
    add(option.name, word);
  }
  const isList = (name: string): boolean => named(name)?.types.includes('array') === true;
  return Object.fromEntries(
    [...given].map(([name, values]) => [name, values.length > 1 && isList(name) ? values : values.at(-1)]),
  );
}
