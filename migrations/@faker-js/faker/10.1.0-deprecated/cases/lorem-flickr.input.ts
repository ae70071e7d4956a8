import { faker } from '@faker-js/faker';

faker.image.urlLoremFlickr({ width: 10 });
faker.image.urlLoremFlickr({ category: 'cats' });
