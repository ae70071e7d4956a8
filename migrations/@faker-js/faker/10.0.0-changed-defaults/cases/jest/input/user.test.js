const { faker } = require('@faker-js/faker');

test('has a name', () => expect(faker.person.firstName()).toBeTruthy());
