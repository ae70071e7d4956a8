import Range from 'semver/classes/range.js';
import SemVer from 'semver/classes/semver.js';
import minVersion from 'semver/ranges/min-version.js';
import { ExpectedError } from '../errors.js';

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

export function parseRange(range: string): Range | undefined {
  try {
    return new Range(range, { loose: true });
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
  return releaseOf(minVersion(range, { loose: true }));
}
