import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ExpectedError, codeOf, messageOf } from '../../errors.js';

export type Environment = Record<string, string | undefined>;

export interface Outcome {
  isOk: boolean;
  stdout: string;
  stderr: string;
}

/** Runs a package manager with a list of arguments. No shell is involved. */
export function runProgram(name: string, args: string[], options: { cwd: string; env: Environment }): Promise<Outcome> {
  const script = process.platform === 'win32' ? scriptBehindShim(name, options.env) : undefined;
  const child = spawn(script ? process.execPath : name, script ? [script, ...args] : args, {
    ...options,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const)
    child[stream].setEncoding('utf8').on('data', (chunk: string) => (output[stream] += chunk));
  return new Promise((resolve, reject) => {
    child.on('close', (status) => resolve({ isOk: status === 0, ...output }));
    child.on('error', (error) => {
      const cause = codeOf(error) === 'ENOENT' ? 'it is not on the PATH.' : messageOf(error);
      reject(new ExpectedError(`Cannot run ${name}: ${cause}`, `Install ${name}, and run again.`));
    });
  });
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

/** The end of what a failed program printed, without its pointers to log files. */
export function lastWords({ stdout, stderr }: Outcome, lines = 12): string {
  const isTelling = (line: string): boolean =>
    /\S/.test(line.replace(/^npm (error|ERR!)/, '')) && !/complete log|^npm (warn|notice)/i.test(line);
  return `${stdout}\n${stderr}`.split(/\r?\n/).filter(isTelling).slice(-lines).join('\n');
}
