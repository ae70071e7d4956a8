import { faker } from '@faker-js/faker';

faker.internet.userName({ firstName: 'Ada' });
faker.finance.maskedNumber();
faker.name.firstName();
