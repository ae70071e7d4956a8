import { type ChangeOf, listOf } from '../change.js';
import { type Kind, formsAt } from '../kind.js';
import { list, matching, ref } from '../schema.js';

/** Matches a placeholder in `to`, or a string literal, inside which there are none. */
const PLACEHOLDER_OR_STRING = /(?<![\w$.]|[^.]\.)\$\w+|(?<=\.{3})\$\w+|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/g;

export const rewriteArguments: Kind<ChangeOf<'rewriteArguments'>> = {
  fields: {
    of: ref('paths'),
    from: list('a list of placeholders', matching('a placeholder such as $key', /^\$\w+$/)),
    to: ref('texts'),
  },
  required: ['of', 'from', 'to'],
  check({ from, to }) {
    const twice = from.find((name, position) => from.indexOf(name) < position);
    if (twice) return { path: ['from'], message: `"from" names ${twice} twice.` };
    const used = to.flatMap((template) => template.match(PLACEHOLDER_OR_STRING) ?? []);
    const unknown = used.find((name) => name.startsWith('$') && !from.includes(name));
    return unknown ? { path: ['to'], message: `"to" uses ${unknown}, which "from" does not name.` } : undefined;
  },
  paths: ({ of }) => listOf(of),
  forms: ({ of, from, to }) => ({
    old: formsAt(of, `${from.length} arguments`),
    next: formsAt(of, `${to.length} arguments`),
  }),
  load: () => import('../rewrite-arguments.js'),
};
