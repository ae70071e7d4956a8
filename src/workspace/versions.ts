import type * as Semver from 'semver';
import { ExpectedError } from '../errors.js';
import { loadDependency } from '../installation.js';

// semver's index loads some forty files; these two classes are all that is needed.
const SemVer = loadDependency<typeof Semver.SemVer>('semver/classes/semver');

/** A version as its release: `v2.0.0-rc.1` gives `2.0.0`. Undefined if it is no version. */
export function releaseOf(version: unknown): string | undefined {
  try {
    const { major, minor, patch } = new SemVer(version as string, { loose: true });
    return `${major}.${minor}.${patch}`;
  } catch {
    return undefined;
  }
}

/** A version from the command line, where `4` means `4.0.0`. */
export function parseVersionFlag(flag: string, text: string): string {
  const release = releaseOf(/^v?\d+(\.\d+)?$/.test(text) ? `${text}.0.0`.split('.').slice(0, 3).join('.') : text);
  if (release) return release;
  throw new ExpectedError(`${flag} ${text}: that is not a version.`, `Write it as in ${flag} 4 or ${flag} 4.1.0.`);
}

export function compareVersions(a: string, b: string): number {
  return new SemVer(a).compare(b);
}

export function highest(versions: string[]): string | undefined {
  return versions.toSorted(compareVersions).at(-1);
}

export function parseRange(range: string): Semver.Range | undefined {
  try {
    return new (loadDependency<typeof Semver.Range>('semver/classes/range'))(range, { loose: true });
  } catch {
    return undefined;
  }
}

/** Whether a version, or the release that a prerelease stands for, lies in a range. */
export function satisfies(version: string, range: string): boolean {
  const parsed = parseRange(range);
  return parsed !== undefined && (parsed.test(version) || parsed.test(releaseOf(version) ?? version));
}

/** The lowest release in a range. Undefined for a range with no lower bound, such as `*`, and for a tag. */
export function lowestOf(range: string): string | undefined {
  if (!parseRange(range) || !/\d/.test(range)) return undefined;
  return releaseOf(loadDependency<typeof Semver.minVersion>('semver/ranges/min-version')(range, { loose: true }));
}
