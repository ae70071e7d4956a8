import { Faker, faker } from '@faker-js/faker';

export function make(given, rest) {
  faker.date.past(given);
  faker.datatype.number({ ...rest });
  faker.datatype.number({ min: rest.next() });
  faker.phone.number('!##');
  faker.helpers.unique(faker.datatype.number);
  faker.image.unsplash.food();
  faker.date.birthdate({ min: 1990 });
  faker.helpers.fake('{{datatype.number(5)}} {{person.first_name}}');
  return new Faker({ locales: rest, locale: 'de' });
}

export const fromFramework = (faker) => faker.datatype.uuid();
