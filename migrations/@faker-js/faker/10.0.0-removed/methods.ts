import type { Code } from 'depmigrate';
import type { Options } from '../options.js';
import type { Rule } from '../rule.js';

const isOn = (options: Options, key: string): string => options.get(key)?.getText() ?? 'true';

/** What 9 deprecates and 10 removes. */
export const REMOVED_IN_10: Rule[] = [
  { from: 'internet.userName', to: 'internet.username' },
  { from: 'image.avatarLegacy', to: 'image.avatar' },
  {
    from: 'internet.color',
    since: '9.6.0',
    to: 'color.rgb',
    adjust: ({ form }) => form === 'none',
    note: 'faker.internet.color gave only dark colours, and faker.color.rgb gives any. Check whether that matters here.',
    advice: 'faker.internet.color is removed in 10. Use faker.color.rgb, which takes no base colour.',
  },
  {
    from: 'image.urlPlaceholder',
    since: '9.4.0',
    advice: 'faker.image.urlPlaceholder is removed in 10. Use faker.image.url or faker.image.dataUri.',
  },
  {
    from: 'finance.maskedNumber',
    since: '9.3.0',
    positional: ['length'],
    adjust: (options) =>
      (options.form !== 'object' || options.literal !== undefined) &&
      ['parens', 'ellipsis'].every((key) => /^(true|false)$/.test(isOn(options, key))),
    expression(options: Options, faker: Code): Code {
      options.pin('length', 4);
      const { supplied, value } = options.find('length')!;
      const digits = [faker, '.string.numeric(', typeof supplied === 'object' ? supplied.code : (value ?? '4'), ')'];
      const [parens, ellipsis] = ['parens', 'ellipsis'].map((key) => isOn(options, key) === 'true');
      if (!parens && !ellipsis) return digits;
      return ['`', parens ? '(' : '', ellipsis ? '...' : '', '${', digits, '}', parens ? ')' : '', '`'];
    },
    advice: 'faker.finance.maskedNumber is removed in 10. By default it gave `(...${faker.string.numeric(4)})`.',
  },
];
