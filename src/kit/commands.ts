import { posix } from 'node:path';
import { isRecord } from '../collections.js';
import { type DataPath, openData } from '../edit/data-files.js';
import { type Splice, applySplices } from '../edit/text.js';
import { offsetsOf, splitLines } from '../tree/compare.js';
import type { Tree } from '../tree/tree.js';
import { foldersUp, manifestPath } from '../workspace/repository.js';
import { type Word, commandsIn, programOf } from './shell.js';

/** One command of a script, a workflow or an Nx target, without the variables and launchers before it. */
export interface ShellCommand {
  /** The program, without its folder: `jest` for `npx jest` and for `node node_modules/.bin/jest`. */
  program: string;
  /** The program that gets the arguments. It differs where the command runs a script: `npm test -- --watch`. */
  finalProgram: string;
  name: Word;
  args: Word[];
  /** The file that it is in. */
  path: string;
  /** The scripts of the nearest `package.json`. */
  scripts: Record<string, string>;
  /** Replaces what a pattern matches in a word, as it is written. */
  replace(word: Word, pattern: RegExp, text: string): void;
  insertAfter(word: Word, text: string): void;
  remove(word: Word): void;
  report(message: string): void;
}

/** What `visitCommands` needs of a migration's context. */
interface Host {
  tree: Tree;
  files(...globs: string[]): string[];
  report(place: { path: string; line: number; column: number }, message: string): void;
}

/** The files that hold commands, and the dotted paths in them at which those stand. */
const HOLDERS: [globs: string[], paths: RegExp][] = [
  [['**/package.json'], /^(scripts|lint-staged)\.|^nx\.targets\..*\bcommands?(\.\d+)?$/],
  [['**/{project,nx}.json'], /^(targets|targetDefaults)\..*\bcommands?(\.\d+)?$/],
  [['**/.{github,gitea,circleci}/**/*.{yml,yaml}'], /\.(run|run\.command)$/],
  [['**/.gitlab-ci.yml', '**/.travis.yml', '**/azure-pipelines.yml'], /(^|[._])script(\.\d+)?$/],
];
const SHELL_SCRIPTS = ['**/*.sh', '**/.husky/*'];

/** Visits each command in the scripts that hold `mention`, and writes the changes made to them. */
export function visitCommands(host: Host, mention: string, visit: (command: ShellCommand) => void): void {
  const { tree } = host;
  const read = (path: string): string => tree.read(path, 'utf8') ?? '';
  const holding = (globs: string[]): string[] => host.files(...globs).filter((path) => read(path).includes(mention));

  function edit(script: string, path: string, report: (word: Word, message: string) => void): string {
    const [splices, scripts]: [Splice[], ShellCommand['scripts']] = [[], scriptsNear(tree, path)];
    for (const [name, ...args] of commandsIn(script)) {
      visit({
        program: programOf(name),
        finalProgram: finalProgram(programOf(name), scripts),
        name,
        args,
        path,
        scripts,
        replace: ({ start, end }, pattern, text) =>
          splices.push({ start, end, text: script.slice(start, end).replace(pattern, text) }),
        insertAfter: ({ end }, text) => splices.push({ start: end, end, text }),
        remove: ({ start, end }) =>
          splices.push({ start: script.slice(0, start).replace(/[ \t]+$/, '').length, end, text: '' }),
        report: (message) => report(name, message),
      });
    }
    return applySplices(script, splices);
  }

  for (const path of holding(SHELL_SCRIPTS)) {
    const text = read(path);
    const edited = edit(text, path, ({ start }, message) => {
      const lines = text.slice(0, start).split('\n');
      host.report({ path, line: lines.length, column: lines.at(-1)!.length + 1 }, message);
    });
    if (edited !== text) tree.write(path, edited);
  }
  for (const [path, pattern] of HOLDERS.flatMap(([globs, paths]) =>
    holding(globs).map((one) => [one, paths] as const),
  )) {
    const file = openData(tree, path);
    for (const [at, script] of stringsIn(file?.value).filter(
      ([keys, text]) => text.includes(mention) && pattern.test(keys.join('.')),
    )) {
      const edited = edit(script, path, (_, message) => host.report(file!.placeOf(at), message));
      if (edited === script) continue;
      const [text, inPlace] = [
        read(path),
        script.includes('\n') && withLines(read(path), file!.placeOf(at).line, script, edited),
      ];
      if (inPlace) tree.write(path, inPlace);
      if (file!.get(at) !== edited) {
        tree.write(path, text);
        file!.set(at, edited);
      }
    }
  }
}

/** Changes the lines of a block of YAML where they stand, so that its form stays. */
function withLines(text: string, line: number, script: string, edited: string): string {
  const [lines, start] = [edited.split('\n'), offsetsOf(splitLines(text))[line - 1]!];
  let at = start;
  const splices = script.split('\n').flatMap((old, index) => {
    const found = text.indexOf(old, at);
    if (found >= 0) at = found + old.length;
    return found >= 0 ? { start: found, end: at, text: lines[index] ?? old } : [];
  });
  return applySplices(text, splices);
}

function stringsIn(value: unknown, at: DataPath = []): [DataPath, string][] {
  if (typeof value === 'string') return [[at, value]];
  const entries = Array.isArray(value) ? [...value.entries()] : isRecord(value) ? Object.entries(value) : [];
  return entries.flatMap(([key, inside]) => stringsIn(inside, [...at, key]));
}

function scriptsNear(tree: Tree, path: string): Record<string, string> {
  const manifest = foldersUp(posix.dirname(path))
    .map(manifestPath)
    .find((one) => tree.isFile(one));
  return Object.fromEntries(
    stringsIn(manifest && openData(tree, manifest)?.get(['scripts'])).map(([[name], script]) => [String(name), script]),
  );
}

function finalProgram(program: string, scripts: Record<string, string>, depth = 0): string {
  const last = Object.hasOwn(scripts, program) && depth < 5 ? commandsIn(scripts[program]!).at(-1) : undefined;
  return !last || programOf(last[0]) === program ? program : finalProgram(programOf(last[0]), scripts, depth + 1);
}
