import { stringOf } from '../../../common/nodes.js';
import type { Options } from '../options.js';
import type { Rule } from '../rule.js';
import { isPlain } from '../values.js';

/** On 7 these gave lower case and no leading zero. On 8 they already did as their successors do. */
export function randomStrings({ asIn7 }: { asIn7: boolean }): Rule[] {
  const letters = { lone: 'length', pinned: asIn7 ? { casing: 'lower' } : undefined };
  return [
    {
      from: 'random.alpha',
      to: 'string.alpha',
      positional: ['count'],
      renamed: { count: 'length', bannedChars: 'exclude' },
      ...letters,
    },
    {
      from: 'random.alphaNumeric',
      to: 'string.alphanumeric',
      positional: ['length', '...'],
      isNeverObject: true,
      renamed: { bannedChars: 'exclude' },
      ...letters,
    },
    {
      from: 'random.numeric',
      to: 'string.numeric',
      positional: ['length', '...'],
      isNeverObject: true,
      lone: 'length',
      renamed: { bannedDigits: 'exclude' },
      pinned: asIn7 ? { allowLeadingZeros: false } : undefined,
    },
  ];
}

/** `replaceSymbols` fills in `#` as these did, but it also fills in `?` and `*`, and not `!`. */
function hasOnlyDigits(options: Options): boolean {
  return options.args.length === 1 && /^[^!?*]*$/.test(stringOf(options.get('format')) ?? '!');
}

const DIGITS = {
  to: 'helpers.replaceSymbols',
  positional: ['format'],
  lone: 'format',
  adjust: hasOnlyDigits,
  advice: 'Formats with # and ! are gone. Use faker.helpers.fromRegExp, with [0-9] for # and [2-9] for !.',
};

export const TEXT_METHODS: Rule[] = [
  { from: 'datatype.uuid', to: 'string.uuid' },
  {
    from: 'datatype.string',
    to: 'string.sample',
    positional: ['length'],
    lone: 'length',
    adjust: (options) => options.form !== 'object' || options.unnest(),
    advice: 'faker.datatype.string is now faker.string.sample, which takes the length itself.',
  },
  { from: 'datatype.hexadecimal', to: 'string.hexadecimal', positional: ['length'], renamed: { case: 'casing' } },
  { from: 'random.word', to: 'word.sample' },
  {
    from: 'random.words',
    to: 'word.words',
    positional: ['count'],
    isNeverObject: true,
    lone: 'count',
    adjust(options: Options): boolean {
      // As an option, the count may be a number or a range.
      const count = options.get('count');
      if (count && !isPlain(count)) options.nest('count');
      return true;
    },
    advice: 'faker.random.words is now faker.word.words, which takes a number or { count: { min, max } }.',
  },
  { from: 'phone.number', since: '8.1.0', when: ({ form }) => form === 'positional', ...DIGITS },
  { from: 'helpers.replaceSymbolWithNumber', since: '8.4.0', ...DIGITS },
  {
    from: 'helpers.regexpStyleStringParse',
    since: '8.1.0',
    advice:
      'faker.helpers.regexpStyleStringParse is removed in 9. Use faker.helpers.fromRegExp, and faker.number.int for a range such as [1-100].',
  },
];
