import type { Readable, Writable } from 'node:stream';
import { ExpectedError } from '../errors.js';
import type { Ask, SchemaOption } from '../registry/options.js';
import { type Io, canAsk, printable, progressLine } from './terminal.js';

/** Asks for options on the terminal, if a person is at one. Questions go to standard error. */
export function askerFor(io: Io): Ask | undefined {
  if (!canAsk(io)) return undefined;
  return (option, problemWith) => {
    progressLine(io).clear();
    return askOn({ input: process.stdin, output: process.stderr })(option, problemWith);
  };
}

/** Asks on the given streams: a list for choices, yes or no for a boolean, and text for the rest. */
export function askOn(streams: { input: Readable; output: Writable }): Ask {
  return async (option, problemWith) => {
    const answer = await prompt(option, problemWith, streams);
    if (typeof answer !== 'symbol') return answer === '' ? undefined : answer;
    throw new ExpectedError('Cancelled.', 'Nothing was written.');
  };
}

async function prompt(option: SchemaOption, problemWith: Parameters<Ask>[1], streams: object): Promise<unknown> {
  const { confirm, multiselect, select, text } = await import('@clack/prompts');
  const { types, choices, default: initial } = option;
  const common = { ...streams, message: printable(option.question ?? option.description ?? option.name) };
  const options = choices?.map(({ label }, index) => ({ value: index, label: printable(label) }));
  if (choices && options) {
    const chosen = [initial]
      .flat()
      .map((value) => choices.findIndex((choice) => choice.value === value))
      .filter((index) => index >= 0);
    const picked = types.includes('array')
      ? await multiselect({ ...common, options, initialValues: chosen, required: option.isRequired })
      : await select({ ...common, options, initialValue: chosen[0] });
    if (typeof picked === 'symbol') return picked;
    return Array.isArray(picked) ? picked.map((index) => choices[index]!.value) : choices[picked]!.value;
  }
  if (types.join() === 'boolean') return confirm({ ...common, initialValue: initial === true });
  const placeholder =
    initial === undefined ? undefined : printable(typeof initial === 'string' ? initial : JSON.stringify(initial));
  return text({ ...common, placeholder, validate: (answer) => problemWith(answer || undefined) });
}
