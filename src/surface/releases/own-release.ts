import { join } from 'node:path';
import semver from 'semver';
import { ExpectedError } from '../../errors.js';
import { parseVersionFlag, releaseOf } from '../../workspace/versions.js';
import type { Comparison, Question } from './comparisons.js';
import type { Context } from './context.js';
import { copyAtFlag, publishedVersion } from './find-copy.js';
import { copiesInHistory, pathIn } from './local-copies.js';
import { type Copy, copyIn } from './release.js';

/**
 * For a library's own repository: its last release against its working folder. The new version is `--to`, else the
 * manifest's if that is higher than the last release, else the next major.
 */
export async function ownComparison(context: Context, workspace: string, question: Question): Promise<Comparison> {
  const { name } = question;
  const folder = join(context.repository.source.root, workspace);
  const isPath = question.to !== undefined && pathIn(question.to) !== undefined;
  const working = (isPath ? await copyAtFlag(context, name, '--to', question.to!) : copyIn(folder))!;
  const stated = question.to === undefined || isPath ? undefined : parseVersionFlag('--to', question.to);
  const own = releaseOf(working.version) ?? '0.0.0';
  const limit = stated ? `<${stated}` : own === '0.0.0' ? '*' : `<=${own}`;
  const given = question.from === undefined ? undefined : await copyAtFlag(context, name, '--from', question.from);
  const from = given ?? (await lastRelease(context, working, question.from ?? limit));
  const start = releaseOf(from.version)!;
  const version =
    stated ?? (semver.gt(own, start) ? own : semver.inc(start, start.startsWith('0.') ? 'minor' : 'major')!);
  if (!semver.gt(version, start))
    throw new ExpectedError(`The start ${start} is not below the target ${version}.`, 'Pass a higher --to.');
  return { from, to: { ...working, version }, names: [name], workspaces: [workspace] };
}

/** From the registry; for a package that is not published, or with no network, from git. */
async function lastRelease(context: Context, { name, folder, manifest }: Copy, range: string): Promise<Copy> {
  try {
    // The registry's package of that name would be someone else's.
    if (manifest['private'] === true)
      throw new ExpectedError(
        `${name} is private, so no registry has it.`,
        'Pass the folder of its last release as --from.',
      );

    return await context.npm.fetch(name, await publishedVersion(context.npm, name, { text: range, end: 'highest' }));
  } catch (error) {
    if (!(error instanceof ExpectedError)) throw error;
    for await (const copy of copiesInHistory(context, folder)) {
      if (!semver.satisfies(copy.version, range)) continue;
      context.repository.warnings.push(`${error.message} Going by ${copy.version} as git has it.`);
      return copy;
    }
    throw error;
  }
}
