import { faker } from '@faker-js/faker';

declare const size: { width?: number };

faker.image.url({ width: 640, height: 480 });
faker.image.url({ width: 640, height: 480, ...size });
faker.image.urlLoremFlickr({ width: 1, height: 2 });
faker.image.urlPicsumPhotos({ blur: 2, width: 640, height: 480, grayscale: false });
faker.image.dataUri({ width: 640, height: 480, type: 'svg-uri', ...size });
faker.helpers.multiple(() => faker.person.firstName(), { count: 2 });
