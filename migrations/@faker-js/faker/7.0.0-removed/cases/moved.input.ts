import faker from '@faker-js/faker';

faker.random.number({ max: 5 });
faker.random.uuid();
faker.helpers.randomize([1, 2]);
faker.name.title();
faker.helpers.createCard();
