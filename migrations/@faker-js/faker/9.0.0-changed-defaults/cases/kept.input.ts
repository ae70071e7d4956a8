import { faker } from '@faker-js/faker';

declare const size: { width?: number };

faker.image.url();
faker.image.url(size);
faker.image.urlLoremFlickr({ width: 1, height: 2 });
faker.image.urlPicsumPhotos({ blur: 2 });
faker.image.dataUri({ ...size });
faker.helpers.multiple(faker.person.firstName, { count: 2 });
