import type { Command, Word as Parsed, parse } from 'unbash';
import { loadDependency } from '../installation.js';

/** A word of a shell command. `text` has its quotes removed; `start` and `end` are offsets in the script. */
export interface Word {
  text: string;
  isQuoted: boolean;
  start: number;
  end: number;
}

const LAUNCHER = /^(npx|pnpx|bunx|npm|yarn|pnpm|bun|exec|cross-env(-shell)?|env|env-cmd|dotenv|node|nyc|c8|time|sudo)$/;
/** Programs whose quoted arguments are commands. */
const RUNS_STRINGS = /^(concurrently|sh|bash|nodemon|start-server-and-test|cross-env-shell)$/;

/** The commands of a script, each from its program on: without the variables and launchers before that. */
export function commandsIn(script: string, offset = 0): [Word, ...Word[]][] {
  const toWord = ({ text, value, pos, end }: Parsed): Word => ({
    text: typeof value === 'string' ? value : text,
    isQuoted: /["']/.test(text),
    start: offset + pos,
    end: offset + end,
  });
  const commands = commandNodesIn(loadDependency<{ parse: typeof parse }>('unbash').parse(script)).map(
    ({ name, args }) => [...(name ? [name] : []), ...(args as Parsed[])].map(toWord),
  );
  const isWhollyQuoted = ({ text, start, end }: Word): boolean =>
    script.slice(start - offset + 1, end - offset - 1) === text;
  const nested = commands
    .filter((words) => words.some((word) => RUNS_STRINGS.test(word.text)))
    .flatMap((words) => words.filter((word) => word.isQuoted && isWhollyQuoted(word)))
    .flatMap((word) => commandsIn(word.text, word.start + 1));
  return [...commands.map(withoutLaunchers).filter((words): words is [Word, ...Word[]] => words.length > 0), ...nested];
}

/** A program without its folder: `jest` for `node_modules/.bin/jest`. */
export function programOf({ text }: Word): string {
  return text.includes('node_modules/') ? text.replace(/^.*\/|\.[cm]?js$/g, '') : text;
}

function commandNodesIn(node: unknown): Command[] {
  if (typeof node !== 'object' || node === null) return [];
  // The parser reads some parts only when they are asked for, which `toJSON` does.
  const parts = Object.values((node as { toJSON?(): object }).toJSON?.() ?? node).flatMap(commandNodesIn);
  return (node as Partial<Command>).type === 'Command' ? [node as Command, ...parts] : parts;
}

function withoutLaunchers(words: Word[]): Word[] {
  // `dotenv -e .env -- jest` and `lerna exec -- rimraf` name their command after the dashes.
  const dashes = words.findIndex(({ text }) => text === '--');
  const launches = words.slice(0, Math.max(dashes, 0)).some(({ text }) => /^(dotenv|exec)$/.test(text));
  if (launches) return withoutLaunchers(words.slice(dashes + 1));
  const isPrefix = ({ text }: Word, index: number): boolean =>
    /^(\w+=|-)/.test(text) ||
    LAUNCHER.test(text) ||
    (index > 0 && /^run(-script)?$/.test(text)) ||
    (index > 0 && /^(-f|-e|--require|--import|--loader|--filter|--prefix|--cwd)$/.test(words[index - 1]!.text));
  const first = words.findIndex((word, index) => !isPrefix(word, index));
  return first < 0 ? [] : words.slice(first);
}
