import semver from 'semver';

/**
 * The version of an `@types` package for a version of its library. They share major and minor, and the types often lag:
 * so the nearest at or below the library's minor, else the same major's first, else (unless strict) an older major's last.
 */
export function typesVersionFor(library: string, versions: string[], { isStrict = false } = {}): string | undefined {
  const { major, minor } = semver.coerce(library) ?? { major: 0, minor: 0 };
  const line = major > 0 ? `${major}` : `0.${minor}`;
  const first = semver.minSatisfying(versions, line);
  return (
    semver.maxSatisfying(versions, `>=${line} <=${major}.${minor}`) ??
    (first && semver.maxSatisfying(versions, `~${first}`)) ??
    (isStrict ? undefined : (semver.maxSatisfying(versions, `<${line}`) ?? undefined))
  );
}
