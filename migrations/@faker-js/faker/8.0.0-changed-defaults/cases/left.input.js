import { faker } from '@faker-js/faker';

faker.seed(1);
faker.address.zipCodeByState('CA');
faker.date.past(0);
export const make = (module, method) => faker[module][method]();
