import { delimiter, join } from 'node:path';
import { ExpectedError } from '../errors.js';
import { lastWords, runInShell } from '../managers/run-program.js';
import { diskSource } from '../tree/disk.js';
import { type TypeCheck, checkTypes } from '../verify/check-types.js';
import { projectConfigs } from '../verify/project-configs.js';
import { readRepository } from '../workspace/repository.js';
import type { Setting } from './setting.js';
import type { UpgradeStep } from './step.js';

/** The type check of the project as it is on the disk now. Undefined if its workspaces have no `tsconfig.json`. */
export async function typeCheck(
  setting: Setting,
  workspaces: string[],
  scratch: string,
): Promise<TypeCheck | undefined> {
  const repository = readRepository(diskSource(setting.root));
  const configs = projectConfigs(repository, workspaces);
  if (configs.length === 0) return undefined;
  return setting.during('the type check', () => checkTypes(repository, configs, { ...setting, scratch }));
}

/** New type errors are findings, but a checker that no longer starts fails the step. */
export function newCrash(earlier: TypeCheck, later: TypeCheck): ExpectedError | undefined {
  const checker = later.crashed.find((one) => !earlier.crashed.includes(one));
  if (!checker) return undefined;
  return new ExpectedError(
    `${checker} crashes after the step.`,
    'Name a lower major, which it supports. To take the step all the same, pass --no-verify.',
  );
}

/** Runs the user's commands in turn, as a package script would be run, and gives the failure of the first that fails. `step` is absent before the upgrade. */
export async function runTests(
  setting: Setting,
  commands: string[],
  step?: UpgradeStep,
): Promise<ExpectedError | undefined> {
  const { root, env, signal } = setting;
  const key = Object.keys(env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  const options = {
    cwd: root,
    signal,
    env: { ...env, [key]: join(root, 'node_modules/.bin') + delimiter + (env[key] ?? '') },
  };
  for (const command of commands) {
    const outcome = await setting.during(command, () => runInShell(command, options));
    signal?.throwIfAborted();
    if (outcome.isOk) continue;
    const { direct, to } = step?.moves[0] ?? {};
    return new ExpectedError(
      `"${command}" fails ${step ? 'after the step' : 'before the upgrade'}:\n${lastWords(outcome, 20)}`.replace(
        /:\n$/,
        '.',
      ),
      direct && to
        ? `To keep this step and mend the rest by hand, run: depmigrate upgrade ${direct.name}@${to.version}`
        : 'Mend that first, or test with a command that passes.',
    );
  }
  return undefined;
}
