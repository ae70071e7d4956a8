import type { MigrationContext } from 'depmigrate';
import { openJson } from './open-json.js';

/** A word of a shell command. `text` has its quotes removed; `start` and `end` are offsets in the script. */
export interface Word {
  text: string;
  isQuoted: boolean;
  start: number;
  end: number;
}

/** One command of a script in package.json, without the variables and launchers before it. */
export interface Command {
  /** The program, without its folder: `jest` for `npx jest` and for `node node_modules/.bin/jest`. */
  program: string;
  name: Word;
  args: Word[];
  /** The path of its package.json. */
  manifest: string;
  /** All scripts of that file. */
  scripts: Record<string, string>;
  replace(word: Word, pattern: RegExp, text: string): void;
  insertAfter(word: Word, text: string): void;
  report(message: string): void;
}

const TOKEN = /((?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s"'\\;&|()<>])+)|[<>]+&?|[;&|()\n]/g;
const LAUNCHER = /^(npx|pnpx|bunx|exec|cross-env(-shell)?|env|env-cmd|dotenv|node|nyc|c8|time|sudo|then|else|do|\{)$/;
const PACKAGE_MANAGER = /^(npm|yarn|pnpm|bun)$/;
/** Programs whose quoted arguments are commands. */
const RUNS_STRINGS = /^(concurrently|sh|bash|nodemon|start-server-and-test|cross-env-shell)$/;

/** Visits each command in the scripts of the manifests that hold `mention`, and writes the changes made to them. */
export function visitCommands(context: MigrationContext, mention: string, visit: (command: Command) => void): void {
  for (const path of context.files('**/package.json')) {
    if (!context.tree.read(path, 'utf8')?.includes(mention)) continue;
    const manifest = openJson(context.tree, path);
    if (!manifest) continue;
    const entries = Object.entries(manifest.get(['scripts']) ?? {});
    const scripts = Object.fromEntries(
      entries.filter(([, script]) => typeof script === 'string'),
    ) as Command['scripts'];
    for (const [key, script] of Object.entries(scripts)) {
      const splices: { start: number; end: number; text: string }[] = [];
      for (const [name, ...args] of commandsIn(script).map(withoutLaunchers)) {
        if (!name) continue;
        visit({
          program: programOf(name),
          name,
          args,
          manifest: path,
          scripts,
          replace: ({ start, end }, pattern, text) =>
            splices.push({ start, end, text: script.slice(start, end).replace(pattern, text) }),
          insertAfter: ({ end }, text) => splices.push({ start: end, end, text }),
          report: (message) => context.report(manifest.placeOf(['scripts', key]), message),
        });
      }
      const edited = splices
        .sort((a, b) => b.start - a.start)
        .reduce((text, splice) => text.slice(0, splice.start) + splice.text + text.slice(splice.end), script);
      manifest.set(['scripts', key], edited);
    }
  }
}

/** The programs that a script runs. */
export function programsOf(script: string): string[] {
  return commandsIn(script).flatMap((words) => withoutLaunchers(words).slice(0, 1).map(programOf));
}

function commandsIn(script: string, offset = 0): Word[][] {
  const commands: Word[][] = [[]];
  let isRedirected = false;
  for (const { 0: token, 1: word, index } of script.matchAll(TOKEN)) {
    if (word && !isRedirected) {
      const text = word.replace(/"((?:\\.|[^"\\])*)"|'([^']*)'/g, '$1$2');
      const start = offset + index;
      commands.at(-1)!.push({ text, isQuoted: text !== word, start, end: start + word.length });
    } else if (!word && !/^[<>]/.test(token)) commands.push([]);
    isRedirected = /^[<>]/.test(token);
  }
  const isWhollyQuoted = ({ text, start, end }: Word): boolean =>
    end - start === text.length + 2 && /["']/.test(script[start - offset]!);
  const nested = commands
    .filter((words) => words.some((word) => RUNS_STRINGS.test(word.text)))
    .flatMap((words) => words.filter(isWhollyQuoted).flatMap((word) => commandsIn(word.text, word.start + 1)));
  return [...commands, ...nested];
}

function withoutLaunchers(words: Word[]): Word[] {
  // `dotenv -e .env -- jest` and `lerna exec -- rimraf` name their command after the dashes.
  const dashes = words.findIndex(({ text }) => text === '--');
  const launches = words.slice(0, Math.max(dashes, 0)).some(({ text }) => /^(dotenv|exec)$/.test(text));
  if (launches) return withoutLaunchers(words.slice(dashes + 1));
  const isPrefix = ({ text }: Word, index: number): boolean =>
    /^(\w+=|-)/.test(text) ||
    LAUNCHER.test(text) ||
    PACKAGE_MANAGER.test(text) ||
    (index > 0 && /^run(-script)?$/.test(text)) ||
    (index > 0 && /^(-f|-e|--require|--import|--loader)$/.test(words[index - 1]!.text));
  const first = words.findIndex((word, index) => !isPrefix(word, index));
  return first < 0 ? [] : words.slice(first);
}

function programOf({ text }: Word): string {
  return text.includes('node_modules/') ? text.replace(/^.*\/|\.[cm]?js$/g, '') : text;
}
