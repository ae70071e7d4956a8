import { faker } from '@faker-js/faker';

export function make(options: { years?: number }, style: { style: 'human' }) {
  faker.date.past();
  faker.date.past(options);
  faker.date.between({ from: 0, to: 1 });
  faker.date.birthdate();
  faker.date.birthdate({ min: 1, max: 2, mode: 'age' });
  faker.date.month({ ...options });
  faker.number.float({ ...options });
  faker.phone.number();
  faker.phone.number(style);
  faker.datatype.boolean();
  faker.name.firstName();
  faker.helpers.fake('{{internet.email}} {{date.past({"years":2})}} {{lorem.words}} {{phone.number}} {{number.float(2)}}');
  faker.definitions.person.first_name.generic;
  return [faker.internet.email, faker.date.past];
}
