import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { ExpectedError, codeOf } from '../errors.js';
import { installationRoot } from '../installation.js';
import { distance } from '../nearest.js';
import type { ExitCode } from './command.js';
import { COMMANDS } from './commands/commands.js';
import { takesValue } from './flags.js';
import { type Io, paintFor, printable, progressLine } from './terminal.js';

const EXAMPLES = `
Examples:
  depmigrate outdated                the steps to the newest majors
  depmigrate upgrade zod             bump, install, migrate and type-check
  depmigrate zod                     migrate for the version of zod that the project has
  depmigrate zod --dry-run           show the diff first
  depmigrate zod --to 4 --dry-run    preview before the bump
  depmigrate check                   fail in CI while a migration is due
  depmigrate status                  what is applied, due or skipped, and why

Exit codes: 0 done, 1 work remains, 2 could not run (nothing was written).`;

/** Runs a command line, and gives its exit code. */
export async function main(argv: string[], io: Io = processIo()): Promise<ExitCode> {
  let exitCode: ExitCode = 0;
  const { version, description } = JSON.parse(readFileSync(join(installationRoot, 'package.json'), 'utf8')) as Record<
    string,
    string
  >;
  const program = new Command('depmigrate')
    .description(description!)
    .usage('[command] [package...] [options]')
    .version(version!)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut: (text) => io.stdout.write(text), writeErr: (text) => io.stderr.write(text) });
  for (const spec of COMMANDS) {
    const command = program.command(spec.name, { isDefault: spec.name === 'run' });
    spec.define(command);
    command.action(async () => void (exitCode = await spec.run(command, io)));
  }
  program.addHelpText(
    'after',
    () => `\nOptions of run:${program.commands[0]!.helpInformation().split('Options:')[1]}${EXAMPLES}`,
  );
  try {
    await program.parseAsync(commandFirst(argv), { from: 'user' });
    return exitCode;
  } catch (error) {
    return error instanceof CommanderError
      ? error.exitCode === 0
        ? 0
        : 2
      : fail(withCommandHint(error, program.args[0]), io);
  }
}

/** Lets flags come before the command's name, as in `depmigrate --cwd app status`. */
function commandFirst(argv: string[]): string[] {
  const at = argv.findIndex((word, index) => !word.startsWith('-') && !(index > 0 && takesValue(argv[index - 1]!)));
  return at > 0 && COMMANDS.some(({ name }) => name === argv[at]) ? [argv[at]!, ...argv.toSpliced(at, 1)] : argv;
}

/** A misspelt command is taken for the name of a package. */
function withCommandHint(error: unknown, word = ''): unknown {
  const meant = COMMANDS.find(({ name }) => word.length > 3 && name !== word && distance(word, name) <= 2);
  if (!meant || !(error instanceof ExpectedError) || error.code !== 'not-a-dependency') return error;
  return new ExpectedError(
    error.message,
    `If you meant the command, that is "depmigrate ${meant.name}". ${error.hint}`,
  );
}

async function fail(error: unknown, io: Io): Promise<ExitCode> {
  const paint = await paintFor(io.stderr, io.env);
  const lines = (text: string): string => text.split('\n').map(printable).join('\n  ');
  progressLine(io).clear();
  const text =
    error instanceof ExpectedError
      ? `${lines(error.message)}\n${lines(error.hint)}`
      : lines(String((error as Error | undefined)?.stack ?? error));
  io.stderr.write(`${paint('red', 'error:')} ${text}\n`);
  return 2;
}

function processIo(): Io {
  // A reader that stops early, as `head` does, is no failure.
  process.stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
  return { cwd: process.cwd(), env: process.env, stdout: process.stdout, stderr: process.stderr };
}
