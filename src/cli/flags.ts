import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { ExpectedError } from '../errors.js';
import type { Request } from '../plan/request.js';
import { parseVersionFlag } from '../workspace/versions.js';
import { REPORTERS, type ReporterName } from './reporters/reporters.js';
import type { Io } from './terminal.js';

/** The flags that commands share, as commander gives them. */
export interface Flags {
  dryRun?: boolean;
  patch?: string;
  from?: string;
  to?: string;
  only?: string[];
  skip?: string[];
  optional?: boolean;
  include?: string[];
  exclude?: string[];
  option?: string[];
  registry?: string[];
  base?: string;
  verify?: boolean;
  format?: boolean;
  reporter?: ReporterName;
  json?: boolean;
  cwd?: string;
}

export const repeatable = (flags: string, description: string): Option =>
  new Option(flags, `${description} (repeatable)`).argParser((value, earlier: string[] = []) => [...earlier, value]);

const OPTIONS: Record<keyof Flags, () => Option> = {
  dryRun: () => new Option('--dry-run', 'print the diff, write nothing'),
  patch: () => new Option('--patch <file>', 'write the diff to a file, change nothing else'),
  from: () => new Option('--from <version>', 'the version that the code was written for'),
  to: () => new Option('--to <version>', 'the version to go to, also before the bump'),
  only: () => repeatable('--only <id>', 'run only this migration'),
  skip: () => repeatable('--skip <id>', 'leave this migration out, and record that'),
  optional: () => new Option('--optional', 'also run the clean-ups of what is only deprecated'),
  include: () => repeatable('--include <glob>', 'edit only these files'),
  exclude: () => repeatable('--exclude <glob>', 'leave these files alone'),
  option: () => repeatable('--option <key=value>', 'input to migrations'),
  registry: () => repeatable('--registry <file>', 'one more registry'),
  base: () => new Option('--base <ref>', 'the commit that holds the code as written for the old version'),
  verify: () => new Option('--verify', 'type-check the result before writing it'),
  format: () => new Option('--format', "pass changed files through the project's Prettier"),
  reporter: () => new Option('--reporter <name>', 'the form of the report').choices(Object.keys(REPORTERS)),
  json: () => new Option('--json', 'short for --reporter json'),
  cwd: () => new Option('--cwd <dir>', 'a folder of the project (default: here)'),
};

export const SELECTING = ['from', 'to', 'only', 'skip', 'optional', 'registry'] as const;
export const RUNNING = ['include', 'exclude', 'option', 'base', 'verify', 'format'] as const;
export const WRITING = ['dryRun', 'patch'] as const;
export const REPORTING = ['reporter', 'json', 'cwd'] as const;

export function withFlags(command: Command, ...names: (keyof Flags)[]): Command {
  return names.reduce((result, name) => result.addOption(OPTIONS[name]()), command);
}

/** Whether a word of the command line is a shared flag that takes the next word as its value. */
export function takesValue(word: string): boolean {
  return Object.values(OPTIONS).some((make) => make().long === word && make().required);
}

/** The folder that the command acts in, against which the paths in its flags are resolved. */
export function cwdOf(flags: Flags, io: Io): string {
  return resolve(io.cwd, flags.cwd ?? '.');
}

export function toRequest(packages: string[], flags: Flags, io: Io): Request {
  const { only = [], skip = [], optional = false, include = [], exclude = [], format, base } = flags;
  return {
    packages,
    only,
    skip,
    optional,
    include,
    exclude,
    format,
    base,
    from: flags.from === undefined ? undefined : parseVersionFlag('--from', flags.from),
    to: flags.to === undefined ? undefined : parseVersionFlag('--to', flags.to),
    options: Object.fromEntries((flags.option ?? []).map(parseOption)),
    registries: (flags.registry ?? []).map((path) => resolve(cwdOf(flags, io), path)),
  };
}

function parseOption(text: string): [string, string] {
  const at = text.indexOf('=');
  if (at > 0) return [text.slice(0, at), text.slice(at + 1)];
  throw new ExpectedError(`--option ${text}: that is not a key and a value.`, 'Write it as --option key=value.');
}

/** The command line of a real run with these packages and flags, quoted for a shell. */
export function commandLine(packages: string[], flags: Flags): string {
  const words = [...SELECTING, ...RUNNING, 'cwd' as const].flatMap((name) =>
    [flags[name] ?? []].flat().flatMap((value) => (value === true ? [`--${name}`] : value ? [`--${name}`, value] : [])),
  );
  const quote = (word: string): string => (/^[\w@./:=+,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  const isCommandName =
    /^(run|check|status|outdated|upgrade|undo|resolve|impact|draft|init|new|test|generate|help)$/.test(
      packages[0] ?? '',
    );
  return ['depmigrate', ...(isCommandName ? ['run'] : []), ...packages, ...words].map(quote).join(' ');
}
