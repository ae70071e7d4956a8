import { faker } from '@faker-js/faker';

faker.word.noun();
faker.word.noun({ length: 30, strategy: 'any-length' });
faker.lorem.word({ length: { min: 20, max: 30 }, strategy: 'any-length' });
faker.word.verb({ length: 3, strategy: 'closest' });
