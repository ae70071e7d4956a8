import { join } from 'node:path';
import semver from 'semver';
import { ExpectedError } from '../errors.js';
import type { Context } from '../surface/releases/context.js';
import type { Environment } from '../surface/releases/run-program.js';
import { asOneRun, commitChanges } from '../tree/commit.js';
import { diskSource } from '../tree/disk.js';
import { PendingTree } from '../tree/pending-tree.js';
import { hasSameContent, readState } from '../tree/replace-file.js';
import type { FileChange } from '../tree/tree.js';
import { memberGlobs } from '../workspace/find-root.js';
import { matcher } from '../workspace/globs.js';
import { manifestPath } from '../workspace/repository.js';
import { findInstalled } from '../workspace/target.js';
import { findInstalls, installFolderOf, lockfilesOf, runInstall } from './install.js';
import { keepLocked } from './keep-locked.js';
import type { Bump } from './plan-bumps.js';
import { restyle } from './restyle.js';
import { bumpChanges, nameAfter } from './write-bumps.js';

interface Setting {
  context: Context;
  env: Environment;
  /** Told of each step, which may take minutes. */
  say(message: string): void;
}

/**
 * Bumps, installs and then calls `migrate` with what has changed so far, all as one run. If any of it throws, the files
 * are put back and the old versions are installed again.
 */
export async function applyUpgrade<Result>(
  setting: Setting,
  bumps: Bump[],
  migrate: (installed: FileChange[]) => Promise<Result>,
): Promise<Result> {
  const { context, env, say } = setting;
  const { repository } = context;
  const { root } = repository.source;
  const installs = await findInstalls(
    repository,
    bumps.map(({ dependency }) => dependency.workspace),
  );
  const styled = bumpChanges(repository.source, bumps);
  const rounds = (await wouldOvershoot(context, bumps))
    ? [bumpChanges(repository.source, bumps, { isExact: true }), styled]
    : [styled];
  const edited = rounds.flat().map(({ path }) => path);
  const watched = [
    ...new Set([...edited, ...installs.flatMap((one) => [manifestPath(one.folder), ...lockfilesOf(one)])]),
  ];
  const before = watched.map((path) => ({ path, before: readState(join(root, path)) }));
  const versions = (): string =>
    JSON.stringify(
      bumps.map((bump) => [installedVersion(setting, bump), installedVersion(setting, { ...bump, to: undefined })]),
    );
  const versionsBefore = versions();
  const installAll = async (): Promise<void> => {
    for (const one of installs) {
      say(`Running ${one.program} install${one.folder === '.' ? '' : ` in ${one.folder}`}.`);
      await runInstall(one, root, env);
    }
  };
  try {
    return await asOneRun(root, watched, async () => {
      for (const round of rounds) {
        const tree = new PendingTree(diskSource(root));
        for (const { path, after } of round) tree.write(path, after!.content);
        if (round !== rounds[0]) for (const one of installs) keepLocked(tree, one, bumps);
        commitChanges(root, tree.changes());
        await installAll();
      }
      for (const bump of bumps) checkInstalled(setting, bump);
      const states = before.map((file) => ({ ...file, after: readState(join(root, file.path)) }));
      return migrate(states.filter((file) => !hasSameContent(file.before, file.after)));
    });
  } catch (error) {
    if (before.every((file) => hasSameContent(file.before, readState(join(root, file.path))))) {
      say('The manifests and the lockfile are as they were.');
      if (versions() !== versionsBefore) await reinstall(setting, watched, installAll);
    }
    throw error;
  }
}

/** The install is made a run that fails, so that it leaves nothing behind but `node_modules`. */
async function reinstall({ context, say }: Setting, watched: string[], install: () => Promise<void>): Promise<void> {
  const done = new Error('installed');
  await asOneRun(context.repository.source.root, watched, () => install().then(() => Promise.reject(done))).catch(
    (error: unknown) => {
      if (error !== done)
        say('The old versions could not be installed again: run your install to put node_modules back.');
    },
  );
}

/** Whether a range in the project's style would install something above the version that is asked for. */
async function wouldOvershoot({ npm }: Context, bumps: Bump[]): Promise<boolean> {
  for (const { dependency, to, current } of bumps) {
    const published = to && (await npm.published(to.package));
    if (!to || !published || published.tags['latest'] === to.version) continue;
    if (
      semver.maxSatisfying(published.versions, restyle(dependency.range, to.version, current?.version)) !== to.version
    )
      return true;
  }
  return false;
}

function installedVersion({ context }: Setting, bump: Bump): string | undefined {
  const found = findInstalled(context.repository, { ...bump.dependency, name: nameAfter(bump) });
  return found && String(found.manifest['version']);
}

/** An override or a resolution wins over the manifest, and code must not be migrated for a version that it does not get. */
function checkInstalled(setting: Setting, bump: Bump): void {
  const { repository } = setting.context;
  const { workspace, field } = bump.dependency;
  const isMember = matcher(memberGlobs(repository.source).map((glob) => `${glob}/package.json`));
  const isCovered = installFolderOf(repository, workspace) === workspace || isMember(manifestPath(workspace));
  const version = bump.to && isCovered && field !== 'peerDependencies' && installedVersion(setting, bump);
  if (!version || !semver.valid(version) || semver.gte(version, bump.to!.version)) return;
  throw new ExpectedError(
    `The install left ${nameAfter(bump)} at ${version} for ${manifestPath(workspace)}, not at ${bump.to!.version}.`,
    'Look for an override or a resolution that holds it back, and run again.',
  );
}
