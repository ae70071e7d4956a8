import { join, posix } from 'node:path';
import { detect } from 'package-manager-detector/detect';
import { ExpectedError } from '../errors.js';
import { type Environment, lastWords, runProgram } from '../surface/releases/run-program.js';
import { LOCKFILE_NAMES } from '../workspace/lockfiles.js';
import { type Repository, foldersUp } from '../workspace/repository.js';

/** An install to run: a package manager's command, in a folder relative to the root. */
export interface Install {
  folder: string;
  program: string;
  args: string[];
}

const LOCKFILES = [...LOCKFILE_NAMES, 'bun.lockb'];

/** In CI, pnpm and Yarn refuse to change the lockfile unless they are told to. */
const ARGUMENTS: Record<string, string[]> = {
  npm: ['--no-audit', '--no-fund'],
  pnpm: ['--no-frozen-lockfile'],
  'pnpm@6': ['--no-frozen-lockfile'],
  yarn: ['--non-interactive'],
  'yarn@berry': ['--no-immutable'],
  bun: [],
};

/** The folder whose install covers a workspace: the nearest with a lockfile, else the root. */
export function installFolderOf({ source }: Repository, workspace: string): string {
  const hasLockfile = (folder: string): boolean => LOCKFILES.some((name) => source.stat(posix.join(folder, name)));
  return foldersUp(workspace).find(hasLockfile) ?? '.';
}

/** The installs that cover some workspaces, each with the package manager that its folder shows. */
export async function findInstalls(repository: Repository, workspaces: string[]): Promise<Install[]> {
  const { source } = repository;
  const installs: Install[] = [];
  for (const folder of new Set(workspaces.map((workspace) => installFolderOf(repository, workspace)))) {
    const found = await detect({ cwd: join(source.root, folder), stopDir: source.root });
    const isBerry = found?.name === 'yarn' && source.stat(posix.join(folder, '.yarnrc.yml'));
    const args = ARGUMENTS[isBerry ? 'yarn@berry' : (found?.agent ?? 'npm')];
    if (!args) {
      throw new ExpectedError(
        `upgrade installs with npm, pnpm, Yarn or Bun, and this project uses ${found!.agent}.`,
        'Bump and install by hand, then run depmigrate.',
      );
    }
    installs.push({ folder, program: found?.name ?? 'npm', args: ['install', ...args] });
  }
  return installs;
}

/** The files besides manifests that an install may write. */
export function lockfilesOf({ folder }: Install): string[] {
  return [...LOCKFILES, 'pnpm-workspace.yaml', '.pnp.cjs', '.pnp.loader.mjs'].map((name) => posix.join(folder, name));
}

export async function runInstall({ folder, program, args }: Install, root: string, env: Environment): Promise<void> {
  const outcome = await runProgram(program, args, { cwd: join(root, folder), env });
  if (outcome.isOk) return;
  throw new ExpectedError(
    `${program} install failed${folder === '.' ? '' : ` in ${folder}`}:\n${lastWords(outcome, 20)}`,
    'Remove the cause and run again. If other packages must move with it, bump them all by hand, install, and run depmigrate.',
  );
}
