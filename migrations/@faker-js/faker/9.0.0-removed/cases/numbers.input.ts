import { faker } from '@faker-js/faker';

declare const items: string[];
const range = { min: 1, max: 5 };
const from = { min: 1 };

faker.datatype.number();
faker.datatype.number(10);
faker.datatype.number(range);
faker.datatype.number(from);
faker.datatype.number({ min: 100000 });
faker.datatype.number({ min: items.length + 1 });
faker.datatype.number({ min: 1, max: 2, precision: 0.25 });
faker.datatype.number({ max: faker.datatype.number(), precision: 1 });
faker.datatype.float();
faker.datatype.float(0.1);
faker.datatype.float({
  min: 1, // lowest
  max: 2,
});
faker.datatype.datetime();
faker.datatype.datetime({ min: 0 });
faker.number.float({ precision: 0.1 });
export const upTo = (max?: number) => faker.datatype.number(max);
export const past = (count: any) => faker.datatype.number(count + 1);
