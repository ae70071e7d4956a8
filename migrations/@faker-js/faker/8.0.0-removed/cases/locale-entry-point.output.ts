import { faker } from '@faker-js/faker/locale/en_IN';

faker.color.human();
