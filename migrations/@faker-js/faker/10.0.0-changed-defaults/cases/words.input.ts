import { faker } from '@faker-js/faker';

faker.word.noun();
faker.word.noun(30);
faker.lorem.word({ length: { min: 20, max: 30 } });
faker.word.verb({ length: 3, strategy: 'closest' });
