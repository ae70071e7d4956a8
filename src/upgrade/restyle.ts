import semver from 'semver';

/**
 * A range for a new version in the style of an old range: its operator, and as many parts as it had (`^1.2.3`, `~1.2`,
 * `1.x`). One with no style to keep, such as `*` or a tag, becomes a caret range. `current` must not stay in range, or a
 * package manager would keep it.
 */
export function restyle(range: string, version: string, current?: string): string {
  const match = /^\s*((?:\^|~|>=|=)?\s*v?)(\d+(?:\.\d+){0,2})((?:\.[x*])*)(?:[-+][\w.+-]+)?\s*$/i.exec(range);
  if (!match) return `^${version}`;
  const [, operator, numbers, wildcards] = match as unknown as string[];
  const short = operator! + version.split('.').slice(0, numbers!.split('.').length).join('.') + wildcards!;
  const isFull = numbers!.split('.').length === 3;
  if (!isFull && semver.satisfies(version, short) && !(current && semver.satisfies(current, short))) return short;
  const implied = numbers!.includes('.') ? '~' : '^';
  return (isFull || /[\^~>]/.test(operator!) ? operator! : implied) + version;
}
