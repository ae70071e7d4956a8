import type { Options } from '../options.js';
import type { Rule } from '../rule.js';

const CATEGORIES = 'abstract animals business cats city food nightlife fashion people nature sports technics transport';
export const OLD_SIZE = { width: 640, height: 480 };

/** The new methods always lock a URL to one picture. */
function dropRandomize(options: Options): boolean {
  options.drop('randomize');
  return true;
}

const SIZED = { positional: ['width', 'height', 'randomize'], isNeverObject: true, adjust: dropRandomize };

export const IMAGE_METHODS: Rule[] = [
  { from: 'image.image', to: 'image.url', ...SIZED, pinned: OLD_SIZE },
  {
    from: 'image.imageUrl',
    to: 'image.urlLoremFlickr',
    ...SIZED,
    positional: ['width', 'height', 'category', 'randomize'],
    pinned: OLD_SIZE,
  },
  ...CATEGORIES.split(' ').map((category) => ({
    from: `image.${category}`,
    to: 'image.urlLoremFlickr',
    ...SIZED,
    pinned: { ...OLD_SIZE, category },
  })),
  { from: 'internet.avatar', to: 'image.avatar', since: '8.4.0' },
  ...Object.entries({ unsplash: 'url', lorempicsum: 'urlPicsumPhotos', placeholder: 'dataUri' }).map(
    ([name, instead]) => ({
      from: `image.${name}`,
      advice: `faker.image.${name} is removed in 9. Use faker.image.${instead}({ width, height }).`,
    }),
  ),
];
