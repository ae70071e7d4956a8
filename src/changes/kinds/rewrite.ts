import { VALUE_KINDS } from '../../syntax/value-kind.js';
import { type ChangeOf, listOf } from '../change.js';
import type { Kind } from '../kind.js';
import { findPatternProblem } from '../rewrite/check-pattern.js';
import { formsOf } from '../rewrite/forms.js';
import { map, matching, oneOrMore, record, ref } from '../schema.js';

const GUARD = record('a guard such as { "is": "number" }', {
  of: ref('paths'),
  unknown: { enum: ['skip'] },
  is: oneOrMore('a kind of value', { type: 'string', enum: [...VALUE_KINDS] }),
});

export const rewrite: Kind<ChangeOf<'rewrite'>> = {
  fields: {
    from: ref('text'),
    to: { title: 'a string', type: 'string' },
    report: ref('text'),
    advice: ref('text'),
    where: map('an object that maps holes to guards', GUARD, matching('a hole such as $x', /^\$\w+$/)),
    imports: ref('imports'),
  },
  required: ['from'],
  check: findPatternProblem,
  // The compiler is not loaded yet, so any word of the pattern may be the export that it starts from.
  paths: ({ from, where = {} }) => [
    ...Object.values(where).flatMap(({ of }) => listOf(of)),
    ...(from.replace(/^type:/, '').match(/(?<![\w$.'"])[A-Za-z_][\w$]*/g) ?? []),
  ],
  forms: formsOf,
  load: () => import('../rewrite/apply.js'),
};
