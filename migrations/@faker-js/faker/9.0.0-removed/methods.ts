import type { Rule } from '../rule.js';
import { IMAGE_METHODS } from './image-methods.js';
import { NUMBER_METHODS } from './number-methods.js';
import { TEXT_METHODS, randomStrings } from './text-methods.js';

const RENAMED = {
  'company.bs': 'company.buzzPhrase',
  'company.bsAdjective': 'company.buzzAdjective',
  'company.bsBuzz': 'company.buzzVerb',
  'company.bsNoun': 'company.buzzNoun',
  'finance.account': 'finance.accountNumber',
  'location.cityName': 'location.city',
  'location.streetName': 'location.street',
};

/** The methods that now take one object, with the option that each parameter became. */
const POSITIONAL = {
  'commerce.price': 'min max dec symbol',
  'date.past': 'years refDate',
  'date.future': 'years refDate',
  'date.recent': 'days refDate',
  'date.soon': 'days refDate',
  'date.between': 'from to',
  'date.betweens': 'from to count',
  'finance.amount': 'min max dec symbol autoFormat',
  'finance.iban': 'formatted countryCode',
  'internet.email': 'firstName lastName provider ...',
  'internet.exampleEmail': 'firstName lastName ...',
  'internet.userName': 'firstName lastName',
  'internet.displayName': 'firstName lastName',
  'internet.color': 'redBase greenBase blueBase',
  'internet.password': 'length memorable pattern prefix',
  'location.latitude': 'max min precision',
  'location.longitude': 'max min precision',
  'location.direction': 'abbreviated',
  'location.cardinalDirection': 'abbreviated',
  'location.ordinalDirection': 'abbreviated',
  'location.nearbyGPSCoordinate': 'origin radius isMetric',
};

const GONE = {
  'helpers.unique':
    'Use faker.helpers.uniqueArray, keep a Set of the values so far, or use the package enforce-unique.',
  'datatype.json': 'Pass an object of your own to JSON.stringify.',
  'datatype.array': 'Use faker.helpers.multiple with a function that makes an item.',
  'random.locale': 'Use faker.helpers.objectKey(allLocales).',
  'company.suffixes': 'Use a list of your own.',
  'company.companySuffix': 'Use faker.helpers.arrayElement with a list of your own.',
};

/** What 8 deprecates and 9 removes. `asIn7` keeps the defaults that 8 changed. */
export function removedIn9(meaning: { asIn7: boolean }): Rule[] {
  return [
    ...Object.entries(RENAMED).map(([from, to]) => ({ from, to })),
    ...Object.entries(POSITIONAL).map(([from, names]) => ({ from, positional: names.split(' ') })),
    ...Object.entries(GONE).map(([from, instead]) => ({ from, advice: `faker.${from} is removed in 9. ${instead}` })),
    ...NUMBER_METHODS,
    ...TEXT_METHODS,
    ...randomStrings(meaning),
    ...IMAGE_METHODS,
    ...['date.month', 'date.weekday'].map((from): Rule => ({
      from,
      when: (options) => options.find('abbr') !== undefined,
      renamed: { abbr: 'abbreviated' },
    })),
    {
      from: 'finance.mask',
      to: 'finance.maskedNumber',
      positional: ['length', 'parens', 'ellipsis'],
      isNeverObject: true,
      lone: 'length',
    },
    { from: 'git.shortSha', to: 'git.commitSha', pinned: { length: 7 } },
    { from: 'location.stateAbbr', to: 'location.state', pinned: { abbreviated: true } },
    { from: 'location.zipCodeByState', to: 'location.zipCode', positional: ['state'] },
  ];
}
