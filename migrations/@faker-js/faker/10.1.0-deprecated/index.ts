import { defineMigration } from 'depmigrate';
import { migrateMethods } from '../migrate-methods.js';

export default defineMigration((context) =>
  migrateMethods(context, {
    'image.urlLoremFlickr': {
      to: 'image.url',
      refine: ({ options }) => !('category' in options) && {},
      advice: 'is deprecated, as its service is gone. Use faker.image.url, which takes no category.',
    },
  }),
);
