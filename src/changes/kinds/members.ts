import { type ChangeOf, listOf } from '../change.js';
import { type Kind, formsAt } from '../kind.js';
import { ref } from '../schema.js';

export const renameMember: Kind<ChangeOf<'renameMember'>> = {
  fields: { of: ref('paths'), from: ref('text'), to: ref('name') },
  required: ['of', 'from', 'to'],
  paths: ({ of }) => listOf(of),
  forms: ({ of, from, to }) => ({ old: formsAt(of, from), next: formsAt(of, to) }),
  frees: ({ from }) => [from],
  unbinds: () => [],
  needsTypes: ({ escapes = 'always' }) => escapes === 'always',
  load: () => import('../rename-member.js'),
};

export const renameOption: Kind<ChangeOf<'renameOption'>> = {
  fields: {
    of: ref('paths'),
    argument: { title: 'a whole number from 0', type: 'integer', minimum: 0 },
    from: ref('text'),
    to: ref('text'),
  },
  required: ['of', 'argument', 'from', 'to'],
  paths: ({ of }) => listOf(of),
  forms: ({ of, argument, from, to }) => ({
    old: formsAt(of, `argument ${argument}`, ...from.split('.')),
    next: formsAt(of, `argument ${argument}`, ...to.split('.')),
  }),
  frees: ({ from }) => [from],
  unbinds: () => [],
  load: () => import('../rename-option.js'),
};

export const renameProp: Kind<ChangeOf<'renameProp'>> = {
  fields: { of: ref('paths'), from: ref('attribute'), to: ref('attribute') },
  required: ['of', 'from', 'to'],
  paths: ({ of }) => listOf(of),
  forms: ({ of, from, to }) => ({ old: formsAt(of, 'argument 0', from), next: formsAt(of, 'argument 0', to) }),
  frees: ({ from }) => [from],
  unbinds: () => [],
  load: () => import('../rename-prop.js'),
};
