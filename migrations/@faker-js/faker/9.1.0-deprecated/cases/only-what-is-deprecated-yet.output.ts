import { faker } from '@faker-js/faker';

faker.internet.username({ firstName: 'Ada' });
faker.finance.maskedNumber();
faker.person.firstName();
