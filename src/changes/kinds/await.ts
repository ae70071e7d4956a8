import { type ChangeOf, listOf } from '../change.js';
import type { Kind } from '../kind.js';
import { ref } from '../schema.js';

export const awaitCalls: Kind<ChangeOf<'await'>> = {
  fields: { of: ref('paths'), callback: { enum: ['error-first'] } },
  required: ['of'],
  paths: ({ of }) => listOf(of),
  unbinds: () => [],
  load: () => import('../await/apply.js'),
};
