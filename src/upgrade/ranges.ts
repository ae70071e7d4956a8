import semver from 'semver';
import { remember } from '../collections.js';

/** The part of a version within which nothing may break: `4` of `4.1.0`, and `0.20` of `0.20.3`. */
export function majorOf(version: string): string {
  return /^0\.\d+|^\d+/.exec(version)![0];
}

/** Planning asks the same question many times over. */
const answers = new Map<string, Map<string, boolean>>();

/** A range that is not one, and a version that is not known, exclude nothing. */
export function allows(range: string | undefined, version: string | undefined): boolean {
  if (range === undefined || version === undefined) return true;
  const test = (): boolean =>
    !semver.validRange(range, true) || semver.satisfies(version, range, { loose: true, includePrerelease: true });
  const byVersion = remember(answers, range, () => new Map());
  return remember(byVersion, version, test);
}

export function isBelow(version: string, range: string): boolean {
  return semver.lt(version, semver.minVersion(range, true) ?? version);
}
