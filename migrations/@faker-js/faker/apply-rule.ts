import type { Options } from './options.js';
import type { Rule } from './rule.js';

/** Changes the options as a rule says. False if they cannot be seen well enough for that. */
export function applyRule(rule: Rule, options: Options): boolean {
  if (options.form === 'unknown' || (options.isOpen && (rule.renamed || rule.adjust || rule.expression))) return false;
  for (const [from, to] of Object.entries(rule.renamed ?? {})) options.rename(from, to);
  if (rule.adjust && !rule.adjust(options)) return false;
  for (const [key, value] of Object.entries(rule.pinned ?? {})) options.pin(key, value);
  return true;
}

/** The finding for a use that is left to a person. */
export function adviceFor({ from, to, advice, positional, renamed = {}, pinned = {} }: Rule): string {
  if (advice) return advice;
  const keys = positional?.filter((key) => key !== '...').map((key) => renamed[key] ?? key);
  const renames = Object.entries(renamed).map(([old, key]) => `${old} is now ${key}`);
  const defaults = Object.entries(pinned).map(
    ([key, value]) => `${key}: ${typeof value === 'string' ? `'${value}'` : value}`,
  );
  return [
    to ? `faker.${from} is now faker.${to}.` : `faker.${from} has changed.`,
    keys?.length ? `Unless it gets an object already, pass { ${keys.join(', ')} }.` : [],
    renames.length > 0 ? `Of its options, ${renames.join(' and ')}.` : [],
    defaults.length > 0 ? `To keep the old default, pass { ${defaults.join(', ')} }.` : [],
  ]
    .flat()
    .join(' ');
}
