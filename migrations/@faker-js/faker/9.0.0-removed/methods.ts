import { type MigrationContext, versions } from 'depmigrate';
import type { Method, Methods } from '../method.js';
import { numberMethods } from './number-methods.js';
import { TEXT_METHODS, randomStrings } from './text-methods.js';

export const OLD_SIZE = { width: 640, height: 480 };

const CATEGORIES = 'abstract animals business cats city food nightlife fashion people nature sports technics transport';

/** The last parameter, `randomize`, is dropped: the new methods always lock a URL to one picture. */
const PICTURE: Method = { to: 'image.urlLoremFlickr', positional: ['width', 'height'], isNeverObject: true };

const METHODS: Methods = {
  'company.bs': { to: 'company.buzzPhrase' },
  'company.bsAdjective': { to: 'company.buzzAdjective' },
  'company.bsBuzz': { to: 'company.buzzVerb' },
  'company.bsNoun': { to: 'company.buzzNoun' },
  'company.suffixes': { advice: 'is removed in 9. Use a list of your own.' },
  'company.companySuffix': { advice: 'is removed in 9. Use faker.helpers.arrayElement with a list of your own.' },
  'commerce.price': { positional: ['min', 'max', 'dec', 'symbol'] },
  'datatype.json': { advice: 'is removed in 9. Pass an object of your own to JSON.stringify.' },
  'datatype.array': { advice: 'is removed in 9. Use faker.helpers.multiple with a function that makes an item.' },
  'date.{past,future}': { positional: ['years', 'refDate'] },
  'date.{recent,soon}': { positional: ['days', 'refDate'] },
  'date.between': { positional: ['from', 'to'] },
  'date.betweens': { positional: ['from', 'to', 'count'] },
  'date.{month,weekday}': { when: ({ options }) => 'abbr' in options, keys: { abbr: { to: 'abbreviated' } } },
  'finance.account': { to: 'finance.accountNumber' },
  'finance.amount': { positional: ['min', 'max', 'dec', 'symbol', 'autoFormat'] },
  'finance.iban': { positional: ['formatted', 'countryCode'] },
  'finance.mask': {
    to: 'finance.maskedNumber',
    positional: ['length', 'parens', 'ellipsis'],
    isNeverObject: true,
    staysBare: true,
  },
  'git.shortSha': { to: 'git.commitSha', defaults: { length: 7 } },
  'helpers.unique': {
    advice:
      'is removed in 9. Use faker.helpers.uniqueArray, keep a Set of the values so far, or use the package enforce-unique.',
  },
  'image.image': { ...PICTURE, to: 'image.url', defaults: OLD_SIZE },
  'image.imageUrl': { ...PICTURE, positional: ['width', 'height', 'category'], defaults: OLD_SIZE },
  ...Object.fromEntries(
    CATEGORIES.split(' ').map((category) => [`image.${category}`, { ...PICTURE, defaults: { ...OLD_SIZE, category } }]),
  ),
  'image.unsplash': { advice: 'is removed in 9. Use faker.image.url({ width, height }).' },
  'image.lorempicsum': { advice: 'is removed in 9. Use faker.image.urlPicsumPhotos({ width, height }).' },
  'image.placeholder': { advice: 'is removed in 9. Use faker.image.dataUri({ width, height }).' },
  'internet.avatar': { to: 'image.avatar', since: '8.4.0' },
  'internet.email': { positional: ['firstName', 'lastName', 'provider', '...'] },
  'internet.exampleEmail': { positional: ['firstName', 'lastName', '...'] },
  'internet.{userName,displayName}': { positional: ['firstName', 'lastName'] },
  'internet.color': { positional: ['redBase', 'greenBase', 'blueBase'] },
  'internet.password': { positional: ['length', 'memorable', 'pattern', 'prefix'] },
  'location.cityName': { to: 'location.city' },
  'location.streetName': { to: 'location.street' },
  'location.stateAbbr': { to: 'location.state', defaults: { abbreviated: true } },
  'location.zipCodeByState': { to: 'location.zipCode', positional: ['state'] },
  'location.{latitude,longitude}': { positional: ['max', 'min', 'precision'] },
  'location.{direction,cardinalDirection,ordinalDirection}': { positional: ['abbreviated'] },
  'location.nearbyGPSCoordinate': { positional: ['origin', 'radius', 'isMetric'] },
  'random.locale': { advice: 'is removed in 9. Use faker.helpers.objectKey(allLocales).' },
};

/** What 8 deprecates and 9 removes. */
export function removedIn9({ start, target }: MigrationContext): Methods {
  // Lower case and no leading zero are right for code from either version, so they are chosen in doubt.
  const asIn7 = !start || !versions.isAtLeast(start, '8.0.0');
  return { ...METHODS, ...TEXT_METHODS, ...numberMethods(target), ...randomStrings({ asIn7 }) };
}
