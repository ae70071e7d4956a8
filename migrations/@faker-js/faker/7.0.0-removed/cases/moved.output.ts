import { faker } from '@faker-js/faker';

faker.datatype.number({ max: 5 });
faker.datatype.uuid();
faker.helpers.arrayElement([1, 2]);
faker.name.jobTitle();
faker.helpers.createCard();
