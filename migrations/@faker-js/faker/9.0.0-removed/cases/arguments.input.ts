import { faker } from '@faker-js/faker';

export function make(firstName: string, to: Date, length: number) {
  faker.date.past(2);
  faker.date.recent(undefined, to);
  faker.date.between(
    '2020-01-01', // the launch
    to,
  );
  faker.date.month({ abbr: true });
  faker.date.birthdate({ min: 1950, max: 1960 });
  faker.date.birthdate({ mode: 'age', min: 30 });
  faker.internet.email(firstName, undefined, 'example.com', { allowSpecialCharacters: true });
  faker.internet.password(length);
  faker.finance.amount(1, faker.datatype.number(9), 0);
  faker.finance.mask(6);
  faker.address.latitude(50, 40);
  faker.datatype.string({ length });
  faker.datatype.hexadecimal({ length, case: 'lower' });
  faker.random.words(2);
  faker.random.words(JSON.parse(firstName));
  faker.random.words({ min: 1, max: 2 });
  faker.phone.number('+48 ###');
  faker.image.cats(100);
  faker.git.shortSha();
}
