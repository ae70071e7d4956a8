import { matcher } from '../../workspace/globs.js';
import { type ChangeOf, type KeyRule, listOf } from '../change.js';

/** `a[].b` as its steps: `a`, `[]`, `b`. A backslash makes a dot part of a key. */
export function keyPathOf(key: string): string[] {
  return (key.match(/\[\]|(?:\\\.|(?!\[\])[^.])+/g) ?? []).map((step) => step.replaceAll('\\.', '.'));
}

/** Where a rule puts the key at `path`. */
export function targetOf(path: string[], { to }: KeyRule): string[] {
  if (to === undefined) return path;
  return to.startsWith('/') ? keyPathOf(to.slice(1)) : [...path.slice(0, -1), ...keyPathOf(to)];
}

/** What to tell a person who has to apply a rule by hand. */
export function adviceFor(path: string[], rule: KeyRule): string {
  const spell = (steps: string[]): string => steps.join('.').replaceAll('.[]', '[]');
  const name = spell(path);
  if (rule.report !== undefined) return rule.report;
  if (rule.remove) return `${name} is gone: remove it.`;
  if (rule.gather)
    return `Move ${rule.gather.join(', ')} into ${name}: ${rule.value?.replaceAll('$v', '{ … }') ?? '{ … }'}.`;
  const pairs = Object.entries(rule.values ?? {}).map(([old, next]) => `${old} is now ${String(next)}`);
  return [
    rule.to !== undefined && `${name} is now ${spell(targetOf(path, rule))}.`,
    rule.value !== undefined && `The value of ${name} becomes ${rule.value.replaceAll('$v', '…')}.`,
    pairs.length > 0 && `For ${name}, ${pairs.join(', ')}.`,
    'default' in rule && `To keep the old behaviour, set ${name} to ${JSON.stringify(rule.default)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Tests a path against `in`, whose globs match at any depth. */
export function isConfigOf(change: ChangeOf<'keys'>): (path: string) => boolean {
  return matcher(listOf(change.in).map((glob) => glob.replace(/^(!?)(\.\/)?/, '$1**/')));
}
