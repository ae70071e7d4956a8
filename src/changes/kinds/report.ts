import { type ChangeOf, listOf } from '../change.js';
import type { Kind } from '../kind.js';
import { ref } from '../schema.js';

export const report: Kind<ChangeOf<'report'>> = {
  fields: { of: ref('paths'), message: ref('text') },
  required: ['of', 'message'],
  paths: ({ of }) => listOf(of),
  unbinds: () => [],
  isLast: true,
  load: () => import('../report.js'),
};
