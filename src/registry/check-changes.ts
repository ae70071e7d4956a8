import type { Change } from './entry.js';
import type { Problem } from './validate.js';

/** Matches a placeholder in the `to` of `rewriteArguments`, or a string literal, inside which there are none. */
export const PLACEHOLDER_OR_STRING = /(?<![\w$.]|[^.]\.)\$\w+|(?<=\.{3})\$\w+|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/g;

/** The placeholders that a template uses, in order. */
export function placeholdersIn(template: string): string[] {
  return (template.match(PLACEHOLDER_OR_STRING) ?? []).filter((match) => match.startsWith('$'));
}

/** What the schema cannot say about a list of changes. */
export function findChangesProblem(changes: Change[]): Problem | undefined {
  for (const [index, change] of changes.entries()) {
    if (change.kind !== 'rewriteArguments') continue;
    const twice = change.from.find((name, position) => change.from.indexOf(name) < position);
    if (twice) return { path: [index, 'from'], message: `"from" names ${twice} twice.` };
    const unknown = change.to.flatMap(placeholdersIn).find((name) => !change.from.includes(name));
    if (unknown) return { path: [index, 'to'], message: `"to" uses ${unknown}, which "from" does not name.` };
  }
  return undefined;
}
