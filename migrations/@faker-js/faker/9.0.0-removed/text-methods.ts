import type { Method, Methods } from '../method.js';
import { isObject } from '../read-arguments.js';

/** On 7 these gave lower case and no leading zero. On 8 they already did as their successors do. */
export function randomStrings({ asIn7 }: { asIn7: boolean }): Methods {
  const sized: Method = { positional: ['length', '...'], staysBare: true };
  const letters: Method = { ...sized, defaults: asIn7 ? { casing: 'lower' } : undefined };
  const exclude = { to: 'exclude' };
  return {
    'random.alpha': { ...letters, to: 'string.alpha', keys: { count: { to: 'length' }, bannedChars: exclude } },
    'random.alphaNumeric': {
      ...letters,
      to: 'string.alphanumeric',
      isNeverObject: true,
      keys: { bannedChars: exclude },
    },
    'random.numeric': {
      ...sized,
      to: 'string.numeric',
      isNeverObject: true,
      keys: { bannedDigits: exclude },
      defaults: asIn7 ? { allowLeadingZeros: false } : undefined,
    },
  };
}

/** `replaceSymbols` fills in `#` as these did, but it also fills in `?` and `*`, and not `!`. */
const DIGITS: Method = {
  to: 'helpers.replaceSymbols',
  positional: ['format'],
  staysBare: true,
  refine: ({ args }, { values }) => args.length === 1 && !/[!?*]/.test(values.string(args[0]) ?? '!') && {},
  advice: 'with a format is removed in 9. Use faker.helpers.fromRegExp, with [0-9] for # and [2-9] for !.',
};

export const TEXT_METHODS: Methods = {
  'datatype.uuid': { to: 'string.uuid' },
  'datatype.string': {
    to: 'string.sample',
    positional: ['length'],
    staysBare: true,
    refine: ({ form, literal }) =>
      form === 'object' ? !!literal && { rewrite: { from: '$string({ length: $n })', to: '$string($n)' } } : {},
    advice: 'is now faker.string.sample, which takes the length itself.',
  },
  'datatype.hexadecimal': { to: 'string.hexadecimal', positional: ['length'], keys: { case: { to: 'casing' } } },
  'random.word': { to: 'word.sample' },
  'random.words': {
    to: 'word.words',
    positional: ['count'],
    isNeverObject: true,
    // Only as an option may the count be a range too.
    refine: ({ options: { count } }, context) => ({ staysBare: count && isObject(context, count) === false }),
    advice: 'is now faker.word.words, which takes a number or { count: { min, max } }.',
  },
  'phone.number': { ...DIGITS, since: '8.1.0', when: ({ form }) => form === 'positional' },
  'helpers.replaceSymbolWithNumber': { ...DIGITS, since: '8.4.0' },
  'helpers.regexpStyleStringParse': {
    since: '8.1.0',
    advice: 'is removed in 9. Use faker.helpers.fromRegExp, and faker.number.int for a range such as [1-100].',
  },
};
