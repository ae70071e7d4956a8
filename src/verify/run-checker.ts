import { join, posix, resolve } from 'node:path';
import { ExpectedError } from '../errors.js';
import {
  type Outcome,
  type ProgramOptions,
  lastWords,
  linesOf,
  parseAnswer,
  runProgram,
} from '../managers/run-program.js';
import { toRelative } from '../tree/disk.js';
import { PendingTree } from '../tree/pending-tree.js';
import { lineOf } from '../wording.js';
import { declarationFor } from '../workspace/dependencies.js';
import { valueAt } from '../workspace/manifest.js';
import type { Repository } from '../workspace/repository.js';
import { findInstalled } from '../workspace/target.js';

/** An error as a checker prints it. One that has no file stands at the top of the config. */
export interface PrintedError {
  path: string;
  line: number;
  column: number;
  code: number;
  message: string;
}

export interface CheckerRun {
  checker: string;
  errors: PrintedError[];
}

export interface CheckerOptions extends Omit<ProgramOptions, 'cwd'> {
  /** A folder outside the project, in which the compiler can keep what speeds up its next run. */
  scratch: string;
}

export const CRASHED = 'The type checker crashed';

/** Checks one config with what the project itself would use: `svelte-check`, `vue-tsc` or `tsc`. */
export async function runChecker(repository: Repository, config: string, options: CheckerOptions): Promise<CheckerRun> {
  const { root } = repository.source;
  const find = (name: string, bin = name): Program | undefined => programOf(repository, config, { name, bin, options });
  const svelte = find('svelte-check');
  if (svelte) {
    await find('@sveltejs/kit', 'svelte-kit')?.(['sync']);
    const outcome = await svelte([
      '--output',
      'machine-verbose',
      '--threshold',
      'error',
      '--tsconfig',
      join(root, config),
    ]);
    return {
      checker: 'svelte-check',
      errors: orCrash(outcome, config, svelteErrors(outcome, repository.workspaceOf(config).path)),
    };
  }
  const vue = find('vue-tsc');
  const compiler = vue ?? find('typescript', 'tsc');
  if (!compiler) return { checker: "depmigrate's own TypeScript", errors: await checkInProcess(repository, config) };
  const info = join(options.scratch, `${encodeURIComponent(config)}.tsbuildinfo`);
  const outcome = await compiler([
    '-p',
    join(root, config),
    '--noEmit',
    '--pretty',
    'false',
    '--incremental',
    '--tsBuildInfoFile',
    info,
  ]);
  const folder = join(root, repository.workspaceOf(config).path);
  const errors = compilerErrors(outcome, config, (file) => toRelative(root, resolve(folder, file)));
  return { checker: vue ? 'vue-tsc' : 'tsc', errors: orCrash(outcome, config, errors) };
}

type Program = (args: string[]) => Promise<Outcome>;

/** A command of an installed package, to be run in the workspace of a config. */
function programOf(
  repository: Repository,
  config: string,
  { name, bin, options }: { name: string; bin: string; options: CheckerOptions },
): Program | undefined {
  const { source } = repository;
  const workspace = repository.workspaceOf(config).path;
  const declared = declarationFor(repository, workspace, name);
  const where = { ...options, cwd: join(source.root, workspace) };
  if (declared && source.stat('.pnp.cjs'))
    return (args) =>
      runProgram(
        'yarn',
        ['run', '--binaries-only', ...(declared.workspace === workspace ? [] : ['--top-level']), bin, ...args],
        where,
      );
  const installed = (declared || name === 'typescript') && findInstalled(repository, { workspace, name });
  const script = installed && (valueAt(installed.manifest, 'bin', bin) ?? installed.manifest['bin']);
  if (!installed || typeof script !== 'string') return undefined;
  return (args) => runProgram(process.execPath, [join(source.root, installed.folder, script), ...args], where);
}

function compilerErrors(outcome: Outcome, config: string, pathOf: (file: string) => string): PrintedError[] {
  const printed = linesOf(outcome)
    .join('\n')
    .matchAll(/^(?:(\S.*?)\((\d+),(\d+)\): )?error TS(\d+): (.*(?:\n +.*)*)/gm);
  return [...printed].map(([, file, line = 1, column = 1, code, message]) => ({
    path: file ? pathOf(file) : config,
    line: Number(line),
    column: Number(column),
    code: Number(code),
    message: message!,
  }));
}

function svelteErrors(outcome: Outcome, workspace: string): PrintedError[] {
  return linesOf(outcome)
    .map((line) => parseAnswer(line.replace(/^\d+ /, '')))
    .filter((error) => valueAt(error, 'type') === 'ERROR')
    .map((error) => ({
      path: posix.join(workspace, String(valueAt(error, 'filename')).replaceAll('\\', '/')),
      line: Number(valueAt(error, 'start', 'line')) + 1,
      column: Number(valueAt(error, 'start', 'character')) + 1,
      code: Number(valueAt(error, 'code')) || 0,
      message: String(valueAt(error, 'message')),
    }));
}

/** A checker that fails and names no error has not checked. */
function orCrash(outcome: Outcome, config: string, errors: PrintedError[]): PrintedError[] {
  if (outcome.isOk || errors.length > 0) return errors;
  const cause = linesOf(outcome).find((line) => /^\w*Error\b/.test(line)) ?? lastWords(outcome, 3);
  return [{ path: config, line: 1, column: 1, code: 0, message: `${CRASHED}: ${cause}` }];
}

async function checkInProcess({ source }: Repository, config: string): Promise<PrintedError[]> {
  const tree = new PendingTree(source);
  try {
    const checker = new (await import('./type-checker.js')).TypeChecker(tree, config, 'after', new Map());
    return checker.files
      .flatMap((path) => checker.errorsIn(path))
      .map(({ path, start, code, message }) => {
        const text = tree.text(path)!;
        return {
          path,
          line: lineOf(text, start),
          column: start - text.slice(0, start).lastIndexOf('\n'),
          code,
          message,
        };
      });
  } catch (error) {
    if (!(error instanceof ExpectedError)) throw error;
    return [{ path: config, line: 1, column: 1, code: 0, message: error.message.replace(/^--verify/, 'The compiler') }];
  }
}
