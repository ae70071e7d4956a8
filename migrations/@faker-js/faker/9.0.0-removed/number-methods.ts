import { type MigrationContext, syntax, versions } from 'depmigrate';
import type { Default, Method, Methods } from '../method.js';
import { mayBeMissing, orElse } from '../missing.js';
import type { Arguments } from '../read-arguments.js';

const OLD_SPAN = 99999;

/** Without a `max`, the old methods stopped 99999 above `min`. False if that cannot be written. */
function upperBound(
  { options: { min, max }, literal }: Arguments,
  context: MigrationContext,
): Record<string, Default> | false {
  if (max && !mayBeMissing(context, max)) return {};
  const constant = Number(min?.getText().replaceAll('_', '') ?? 0);
  if (!min || Number.isFinite(constant)) return { max: constant + OLD_SPAN };
  if (!literal || syntax.hasEffects(min)) return false;
  if (mayBeMissing(context, min)) return { max: ['(', orElse(min, '0'), `) + ${OLD_SPAN}`] };
  const isArithmetic = /^-?[\w$.[\]()]+( ?[-+*/] ?[\w$.[\]()]+)*$/.test(min.getText());
  return { max: [isArithmetic ? min : ['(', min, ')'], ` + ${OLD_SPAN}`] };
}

export function numberMethods(target: string): Methods {
  const step = versions.isAtLeast(target, '8.4.0') ? 'multipleOf' : 'precision';
  const keys = step === 'precision' ? undefined : { precision: { to: step } };
  return {
    'datatype.number': {
      to: 'number.int',
      positional: ['max'],
      staysBare: true,
      refine(given, context): Method | false {
        const [defaults, { precision }] = [upperBound(given, context), given.options];
        if (!defaults || !precision) return defaults && { defaults };
        if (context.usages.definition(precision).getText() === '1')
          return { defaults, keys: { precision: { remove: true } } };
        return { to: 'number.float', keys, defaults: { ...defaults, [step]: 1 } };
      },
      advice:
        'is now faker.number.int, or with a precision faker.number.float({ multipleOf }). Pass a max: it used to be min + 99999.',
    },
    'datatype.float': {
      to: 'number.float',
      positional: [step],
      keys,
      refine(given, context) {
        const defaults = upperBound(given, context);
        return defaults && { defaults: { ...defaults, [step]: 0.01 } };
      },
      advice:
        'is now faker.number.float. Pass a max, which used to be min + 99999, and the precision as multipleOf, which used to be 0.01.',
    },
    'datatype.bigInt': { to: 'number.bigInt' },
    'datatype.datetime': {
      to: 'date.between',
      positional: ['to'],
      keys: { min: { to: 'from' }, max: { to: 'to' } },
      defaults: { from: '1990-01-01', to: '2100-01-01' },
    },
    'number.float': { since: '8.4.0', when: ({ options }) => 'precision' in options, keys },
  };
}
