import type { Methods } from '../method.js';

const NO_FORMAT = 'For a fixed one, use faker.helpers.fake.';

export const REMOVED_IN_8: Methods = {
  fake: { to: 'helpers.fake' },
  unique: { to: 'helpers.unique' },
  'commerce.color': { to: 'color.human' },
  'phone.phoneNumber': { to: 'phone.number' },
  'person.findName': {
    to: 'person.fullName',
    positional: ['firstName', 'lastName', 'sex'],
    // A sex could be given as 0 or 1.
    refine({ options }, { usages }) {
      const sex = options['sex'] && ['male', 'female'][Number(usages.definition(options['sex']).getText())];
      return sex ? { positional: ['firstName', 'lastName'], defaults: { sex } } : {};
    },
  },
  'person.fullName': { when: ({ options }) => 'gender' in options, keys: { gender: { to: 'sex' } } },
  'person.gender': {
    when: ({ args }) => args.length > 0,
    positional: [],
    refine({ args }, { usages }) {
      const binary = args[0] && usages.definition(args[0]).getText();
      return binary === 'true' ? { to: 'person.sex' } : binary === 'false' && {};
    },
    advice: 'takes no argument. Where it was true, call faker.person.sex().',
  },
  'company.companyName': {
    to: 'company.name',
    refine: ({ form }) => form === 'none' && {},
    advice: `is now faker.company.name, which takes no format. ${NO_FORMAT}`,
  },
  '{company.name,location.city}': {
    when: ({ args }) => args.length > 0,
    advice: `no longer takes a format. ${NO_FORMAT}`,
  },
  'datatype.hexadecimal': {
    to: 'string.hexadecimal',
    when: ({ form }) => form === 'positional',
    positional: ['length'],
  },
  'image.dataUri': {
    when: ({ form }) => form === 'positional',
    positional: ['width', 'height', 'color'],
    defaults: { color: 'grey' },
  },
  'random.alpha': {
    when: ({ options }) => 'upcase' in options,
    keys: { upcase: { to: 'casing', values: { true: 'upper', false: 'lower' } } },
    advice: "has no upcase. Pass casing: 'upper' or 'lower'.",
  },
  'helpers.{arrayElement,arrayElements}': {
    when: ({ form }) => form === 'none',
    advice: "needs an array. It used to pick from ['a', 'b', 'c'].",
  },
  'helpers.repeatString': { advice: "is gone. Use the string's own repeat." },
  mersenne: { advice: 'is gone. Use faker.number.int and faker.seed.' },
  'random.locale': { advice: 'now throws. Use faker.helpers.objectKey(allLocales).' },
  'image.lorempixel': { advice: 'is gone. Use faker.image.url.' },
  'phone.{phoneNumberFormat,phoneFormats}': { advice: 'is gone. Use faker.phone.number.' },
  'location.{cityPrefix,citySuffix}': { advice: 'is gone. Use faker.location.city, or a list of your own.' },
  'location.{streetPrefix,streetSuffix}': { advice: 'is gone. Use faker.location.street, or a list of your own.' },
  '{setLocale,locale,localeFallback}': {
    advice:
      "is gone. An instance keeps its locale. Import one for the locale that you want, such as { fakerDE as faker }; for 'en', drop this.",
  },
  locales: { advice: 'is gone. Import allLocales.' },
};
