import { faker } from '@faker-js/faker/locale/en_IND';

faker.commerce.color();
