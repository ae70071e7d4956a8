define('order', (faker, fakerInstance, fakeRow, range) => ({
  placed: faker.date.past(2),
  phone: faker.phone.number('###-###'),
  total: fakerInstance.finance.amount(1, 50),
  shipped: faker.date.past({ years: 1 }),
  seen: faker.date.recent(),
  due: faker.date.soon(range),
  fax: faker.phone.number(),
  other: fakeRow.date.past(2),
}));
