import { defineMigration } from 'depmigrate';
import { rewriteMethods } from '../rewrite-methods.js';

export default defineMigration((context) =>
  rewriteMethods(context, [
    {
      from: 'image.urlLoremFlickr',
      to: 'image.url',
      adjust: (options) => !options.find('category'),
      advice:
        'faker.image.urlLoremFlickr is deprecated, as its service is gone. Use faker.image.url, which takes no category.',
    },
  ]),
);
