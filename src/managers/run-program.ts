import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { ExpectedError, codeOf, messageOf } from '../errors.js';

export type Environment = Record<string, string | undefined>;

export interface Outcome {
  isOk: boolean;
  stdout: string;
  stderr: string;
}

export interface ProgramOptions {
  cwd: string;
  env: Environment;
  /** Ends the program. The outcome still comes only when it has ended. */
  signal?: AbortSignal;
}

/** Runs a program with a list of arguments. No shell is involved. */
export function runProgram(name: string, args: string[], { cwd, env, signal }: ProgramOptions): Promise<Outcome> {
  const script = process.platform === 'win32' ? scriptBehindShim(name, env) : undefined;
  const child = spawn(script ? process.execPath : name, script ? [script, ...args] : args, {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  return outcomeOf(child, name, { signal, stop: () => child.kill() });
}

/**
 * Runs a command line that the user wrote, in the shell. All that it starts ends with it: a server left running would
 * answer the next test with the old code.
 */
export function runInShell(command: string, { cwd, env, signal }: ProgramOptions): Promise<Outcome> {
  const detached = process.platform !== 'win32';
  const child = spawn(command, { cwd, env, detached, shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const stop = (): void => {
    try {
      process.kill(detached ? -child.pid! : child.pid!, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
  };
  child.on('exit', stop);
  return outcomeOf(child, 'the shell', { signal, stop });
}

function outcomeOf(
  child: ChildProcess,
  name: string,
  { signal, stop }: { signal: AbortSignal | undefined; stop(): void },
): Promise<Outcome> {
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const)
    child[stream]!.setEncoding('utf8').on('data', (chunk: string) => (output[stream] += chunk));
  // What it has left in the background may hold its output open for ever.
  const letGo = (): void => [child.stdout, child.stderr].forEach((stream) => stream!.destroy());
  child.on('exit', () => setTimeout(() => setImmediate(letGo), 1000).unref());
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  return new Promise<Outcome>((resolve, reject) => {
    child.on('close', (status) => resolve({ isOk: status === 0, ...output }));
    child.on('error', (error) => {
      const cause = codeOf(error) === 'ENOENT' ? 'it is not on the PATH.' : messageOf(error);
      reject(new ExpectedError(`Cannot run ${name}: ${cause}`, `Install ${name}, and run again.`));
    });
  }).finally(() => signal?.removeEventListener('abort', stop));
}

/** On Windows these programs are batch files, which only a shell can start; so Node starts the script behind one. */
function scriptBehindShim(name: string, env: Environment): string | undefined {
  const scripts = [
    `${name}/bin/${name}-cli.js`,
    `${name}/bin/${name}.cjs`,
    `${name}/bin/${name}.js`,
    `corepack/dist/${name}.js`,
  ];
  return (env['PATH'] ?? env['Path'] ?? '')
    .split(delimiter)
    .filter((folder) => existsSync(join(folder, `${name}.cmd`)))
    .flatMap((folder) => scripts.map((script) => join(folder, 'node_modules', script)))
    .find(existsSync);
}

/** All that a program printed, without colours. */
export function linesOf({ stdout, stderr }: Outcome): string[] {
  return stripVTControlCharacters(`${stdout}\n${stderr}`).split(/\r?\n/);
}

/** The end of what a failed program printed, without npm's warnings and pointers to log files. */
export function lastWords(outcome: Outcome, lines = 12): string {
  const isTelling = (line: string): boolean =>
    /\S/.test(line.replace(/^npm (error|ERR!)/, '')) && !/complete log|^npm (warn|notice)/i.test(line);
  return linesOf(outcome).filter(isTelling).slice(-lines).join('\n');
}

/** What a program printed as JSON; undefined if it is not JSON. */
export function parseAnswer(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
