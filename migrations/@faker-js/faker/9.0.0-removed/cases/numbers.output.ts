import { faker } from '@faker-js/faker';

declare const items: string[];
const range = { min: 1, max: 5 };
const from = { min: 1 };

faker.number.int({ max: 99999 });
faker.number.int(10);
faker.number.int(range);
faker.number.int({ max: 100000, ...from });
faker.number.int({ min: 100000, max: 199999 });
faker.number.int({ min: items.length + 1, max: items.length + 1 + 99999 });
faker.number.float({ min: 1, max: 2, multipleOf: 0.25 });
faker.number.int({ max: faker.number.int({ max: 99999 }) });
faker.number.float({ max: 99999, multipleOf: 0.01 });
faker.number.float({ multipleOf: 0.1, max: 99999 });
faker.number.float({
  min: 1, // lowest
  max: 2,
  multipleOf: 0.01,
});
faker.date.between({ from: '1990-01-01', to: '2100-01-01' });
faker.date.between({ from: 0, to: '2100-01-01' });
faker.number.float({ multipleOf: 0.1 });
export const upTo = (max?: number) => faker.number.int(max ?? 99999);
export const past = (count: any) => faker.number.int(count + 1);
