import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { detect } from 'package-manager-detector/detect';
import { ExpectedError } from '../errors.js';
import { bun } from './bun.js';
import type { Connection } from './npmrc.js';
import { npm } from './npm.js';
import { pnpm } from './pnpm.js';
import { type Environment, type Outcome, runProgram } from './run-program.js';
import { yarnClassic } from './yarn-classic.js';
import { yarn } from './yarn.js';

/** What an install is told to let pass, this once. */
export interface Lenience {
  peers?: boolean;
  engines?: boolean;
  /** Packages whose release is younger than the project allows. */
  young?: string[];
}

/** One package manager, as it is set up for one project. */
export interface Manager {
  program: 'npm' | 'pnpm' | 'yarn' | 'bun' | 'deno';
  connection: Connection;
  /** It installs no release that is later than `date`, save those of the `exempt` names, globs and versions. */
  cutoff?: { date: number; exempt: string[] };
  /** Whether an unmet peer range, or a Node that a package does not support, fails an install. */
  rejects: { peers: boolean; engines: boolean };
  /** Whether it installs a peer that the project does not declare. */
  installsPeers: boolean;
  /** An install that may change the lockfile, in CI too. */
  install(lenience: Lenience): { args: string[]; env?: Environment };
  /** Arguments that test whether a frozen install would pass, where an install can pass and that one fail. */
  frozenTest?: string[];
  /** Matches a line of its output that is a warning. */
  warning: RegExp;
  /** What tells why a package is installed, and what merges its copies. */
  advice: { why: string; dedupe?: string };
}

/** What a manager's settings are read from. */
export interface Surroundings {
  root: string;
  env: Environment;
  /** Runs the manager in the root. If it is not installed, the outcome is a failure, and its files alone count. */
  ask(...args: string[]): Promise<Outcome>;
}

/** The package manager that a project's lockfile or manifest shows, else npm. */
export async function findManager(root: string, env: Environment): Promise<Manager> {
  const found = await detect({ cwd: root, stopDir: root });
  const program = found?.name ?? (existsSync(join(root, 'pnpm-workspace.yaml')) ? 'pnpm' : 'npm');
  const ask = (...args: string[]): Promise<Outcome> =>
    runProgram(program, args, { cwd: root, env }).catch((error: unknown) => {
      if (error instanceof ExpectedError) return { isOk: false, stdout: '', stderr: error.message };
      throw error;
    });
  const surroundings = { root, env, ask };
  if (program === 'yarn') {
    const isClassic = found?.agent !== 'yarn@berry' && !existsSync(join(root, '.yarnrc.yml'));
    return (isClassic ? yarnClassic : yarn)(surroundings);
  }
  if (program === 'pnpm') return pnpm(surroundings);
  if (program === 'bun') return bun(surroundings);
  return { ...(await npm(surroundings)), program: program as Manager['program'] };
}
