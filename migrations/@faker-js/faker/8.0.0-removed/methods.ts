import type { Options } from '../options.js';
import type { Rule } from '../rule.js';

const isPositional = ({ form }: Options): boolean => form === 'positional';
const hasArguments = ({ args }: Options): boolean => args.length > 0;
const takesNone = (options: Options): boolean => !hasArguments(options);

const gone = (instead: string, ...paths: string[]): Rule[] =>
  paths.map((from) => ({ from, advice: `faker.${from} is gone. ${instead}` }));

const OTHER_LOCALE =
  "An instance keeps its locale. Import one for the locale that you want, such as { fakerDE as faker }; for 'en', drop this.";

export const REMOVED_IN_8: Rule[] = [
  { from: 'fake', to: 'helpers.fake' },
  { from: 'unique', to: 'helpers.unique' },
  { from: 'commerce.color', to: 'color.human' },
  { from: 'phone.phoneNumber', to: 'phone.number' },
  { from: 'person.findName', to: 'person.fullName', positional: ['firstName', 'lastName', 'sex'], adjust: namesSex },
  {
    from: 'person.fullName',
    when: (options) => options.find('gender') !== undefined,
    renamed: { gender: 'sex' },
    adjust: namesSex,
  },
  {
    from: 'person.gender',
    when: hasArguments,
    positional: ['binary'],
    adjust(options: Options): boolean {
      const binary = options.get('binary')?.getText();
      options.to = binary === 'true' ? 'person.sex' : undefined;
      options.drop('binary');
      return binary === 'true' || binary === 'false';
    },
    advice: 'faker.person.gender takes no argument. Where it was true, call faker.person.sex().',
  },
  {
    from: 'company.companyName',
    to: 'company.name',
    adjust: takesNone,
    advice:
      'faker.company.companyName is now faker.company.name, which takes no format. For a fixed one, use faker.helpers.fake.',
  },
  ...['company.name', 'location.city'].map((from) => ({
    from,
    when: hasArguments,
    advice: `faker.${from} no longer takes a format. For a fixed one, use faker.helpers.fake.`,
  })),
  { from: 'datatype.hexadecimal', to: 'string.hexadecimal', when: isPositional, positional: ['length'] },
  { from: 'image.dataUri', when: isPositional, positional: ['width', 'height', 'color'], pinned: { color: 'grey' } },
  {
    from: 'random.alpha',
    when: (options) => options.find('upcase') !== undefined,
    adjust(options: Options): boolean {
      const [option, upcase] = [options.find('upcase')!, options.get('upcase')!.getText()];
      option.supplied = upcase === 'true' ? 'upper' : 'lower';
      options.rename('upcase', 'casing');
      return upcase === 'true' || upcase === 'false';
    },
    advice: "faker.random.alpha has no upcase. Pass casing: 'upper' or 'lower'.",
  },
  ...['arrayElement', 'arrayElements'].map((name) => ({
    from: `helpers.${name}`,
    when: takesNone,
    advice: `faker.helpers.${name} needs an array. It used to pick from ['a', 'b', 'c'].`,
  })),
  ...gone("Use the string's own repeat.", 'helpers.repeatString'),
  ...gone('Use faker.number.int and faker.seed.', 'mersenne'),
  ...gone('Use faker.image.url.', 'image.lorempixel'),
  ...gone('Use faker.phone.number.', 'phone.phoneNumberFormat', 'phone.phoneFormats'),
  ...gone('Use faker.location.city, or a list of your own.', 'location.cityPrefix', 'location.citySuffix'),
  ...gone('Use faker.location.street, or a list of your own.', 'location.streetPrefix', 'location.streetSuffix'),
  ...gone(OTHER_LOCALE, 'setLocale', 'locale', 'localeFallback'),
  ...gone('Import allLocales.', 'locales'),
];

/** A sex could once be given as 0 or 1. */
function namesSex(options: Options): boolean {
  const [option, sex] = [options.find('sex'), options.get('sex')?.getText()];
  if (option && (sex === '0' || sex === '1')) option.supplied = sex === '0' ? 'male' : 'female';
  return true;
}
