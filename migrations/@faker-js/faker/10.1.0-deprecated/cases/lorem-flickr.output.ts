import { faker } from '@faker-js/faker';

faker.image.url({ width: 10 });
faker.image.urlLoremFlickr({ category: 'cats' });
