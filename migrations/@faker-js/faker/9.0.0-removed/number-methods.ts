import { syntax } from 'depmigrate';
import { isAtLeast } from '../../../common/versions.js';
import { mayBeMissing, orElse } from '../missing.js';
import type { Options } from '../options.js';
import { type Rule } from '../rule.js';
import { isOperand, numberIn } from '../values.js';

const OLD_SPAN = 99999;

/** Without a `max`, the old methods stopped 99999 above `min`. */
function keepUpperBound(options: Options): boolean {
  const [min, max] = [options.find('min')?.value, options.find('max')?.value];
  const constant = min ? numberIn(min) : 0;
  if (max && !mayBeMissing(max, options.usages)) return true;
  if (constant !== undefined) options.pin('max', constant + OLD_SPAN);
  else if (!options.literal || syntax.hasEffects(min!)) return false;
  else if (mayBeMissing(min!, options.usages))
    options.pin('max', { code: ['(', orElse(min!, '0'), `) + ${OLD_SPAN}`] });
  else {
    const isBare = isOperand(min!) || /^[\w$.\s+*/-]+$/.test(min!.getText().replace(/\b(as|satisfies)\b/, '?'));
    options.pin('max', { code: [isBare ? min! : ['(', min!, ')'], ` + ${OLD_SPAN}`] });
  }
  return true;
}

/** `precision` became `multipleOf` in 8.4. */
function stepKey({ target }: Options): string {
  return isAtLeast(target, '8.4.0') ? 'multipleOf' : 'precision';
}

export const NUMBER_METHODS: Rule[] = [
  {
    from: 'datatype.number',
    to: 'number.int',
    positional: ['max'],
    lone: 'max',
    adjust(options: Options): boolean {
      if (numberIn(options.get('precision')) === 1) options.drop('precision');
      if (!keepUpperBound(options)) return false;
      if (!options.find('precision')) return true;
      options.to = 'number.float';
      options.pin('precision', 1);
      if (stepKey(options) !== 'precision') options.rename('precision', stepKey(options));
      return true;
    },
    advice:
      'faker.datatype.number is now faker.number.int, or with a precision faker.number.float({ multipleOf }). Pass a max: it used to be min + 99999.',
  },
  {
    from: 'datatype.float',
    to: 'number.float',
    positional: ['precision'],
    adjust(options: Options): boolean {
      if (stepKey(options) !== 'precision') options.rename('precision', stepKey(options));
      const isBounded = keepUpperBound(options);
      options.pin(stepKey(options), 0.01);
      return isBounded;
    },
    advice:
      'faker.datatype.float is now faker.number.float. Pass a max, which used to be min + 99999, and the precision as multipleOf, which used to be 0.01.',
  },
  { from: 'datatype.bigInt', to: 'number.bigInt' },
  {
    from: 'datatype.datetime',
    to: 'date.between',
    positional: ['max'],
    renamed: { min: 'from', max: 'to' },
    pinned: { from: '1990-01-01', to: '2100-01-01' },
  },
  {
    from: 'number.float',
    since: '8.4.0',
    when: (options) => options.find('precision') !== undefined,
    renamed: { precision: 'multipleOf' },
  },
];
