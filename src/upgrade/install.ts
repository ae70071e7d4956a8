import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ExpectedError } from '../errors.js';
import type { Lenience, Manager } from '../managers/manager.js';
import { type Outcome, lastWords, linesOf, runProgram } from '../managers/run-program.js';
import { LOCKFILE_NAMES } from '../workspace/lockfiles.js';
import type { Setting } from './setting.js';

const LOCKFILES = [...LOCKFILE_NAMES, 'bun.lockb'];

/** The files besides manifests that an install may write. */
export const INSTALL_FILES: string[] = [
  ...LOCKFILES,
  'pnpm-workspace.yaml',
  '.yarnrc.yml',
  '.pnp.cjs',
  '.pnp.loader.mjs',
  '.pnp.data.json',
];

const MAX_WARNINGS = 12;

/** A line of what npm says of a clash of peers that it has passed over. */
const PASSED_CLASH =
  /^npm warn ( |ERESOLVE|While resolving|Found:|node_modules|Could not resolve|peer|Conflicting|.*@")/i;

/** Installs with the project's own package manager, and gives its warnings. */
export async function install(setting: Setting, manager: Manager, lenience: Lenience = {}): Promise<string[]> {
  const { program, frozenTest, warning } = manager;
  let outcome = await runInstall(setting, manager, lenience);
  // npm holds new peers against the old ones in its lockfile. Once past those, the frozen test tells if a clash is real.
  if (!outcome.isOk && frozenTest && !lenience.peers && outcome.stderr.includes('ERESOLVE'))
    outcome = await runInstall(setting, manager, { ...lenience, peers: true });
  if (!outcome.isOk)
    throw new ExpectedError(`${program} install failed:\n${lastWords(outcome, 20)}`, 'Remove the cause and run again.');
  const isShown = (line: string): boolean => warning.test(line) && !(frozenTest && PASSED_CLASH.test(line));
  const lines = [...new Set(linesOf(outcome).filter(isShown))];
  const rest = lines.length - MAX_WARNINGS;
  return [...lines.slice(0, MAX_WARNINGS), ...(rest > 0 ? [`and ${rest} more lines`] : [])].map(
    (line) => `${program}: ${line.replace(/^[\s➤│├└┬─✕]*(npm warn|\[?warn(ing)?[\]:]?)?\s*/i, '')}`,
  );
}

async function runInstall(
  { root, env, signal, during }: Setting,
  manager: Manager,
  lenience: Lenience,
): Promise<Outcome> {
  const command = manager.install(lenience);
  const options = { cwd: root, env: { ...env, ...command.env }, signal };
  const outcome = await during(`${manager.program} install`, () => runProgram(manager.program, command.args, options));
  signal?.throwIfAborted();
  return outcome;
}

/** Why a frozen install, as in CI, would fail, where the package manager can accept what that refuses. */
export async function frozenInstallProblem(
  setting: Setting,
  { program, frozenTest }: Manager,
): Promise<string | undefined> {
  const { root, env, signal } = setting;
  if (!frozenTest || !LOCKFILES.some((name) => existsSync(join(root, name)))) return undefined;
  const outcome = await runProgram(program, frozenTest, { cwd: root, env, signal });
  signal?.throwIfAborted();
  return outcome.isOk ? undefined : causeIn(outcome);
}

/** npm names the two sides of a clash first, and then all that depends on them. */
function causeIn(outcome: Outcome): string {
  const lines = lastWords(outcome, 500)
    .replace(/^npm (error|ERR!) ?/gm, '')
    .split('\n');
  const telling = lines.filter((line) =>
    /^(While resolving|Found|peer(Optional)? |Conflicting peer|Missing|Invalid)/.test(line),
  );
  return (telling.length > 0 ? telling : lines).slice(0, 8).join('\n');
}
