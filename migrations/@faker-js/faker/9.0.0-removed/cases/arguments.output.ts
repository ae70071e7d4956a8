import { faker } from '@faker-js/faker';

export function make(firstName: string, to: Date, length: number) {
  faker.date.past({ years: 2 });
  faker.date.recent({ refDate: to });
  faker.date.between({
    from: '2020-01-01', // the launch
    to,
  });
  faker.date.month({ abbreviated: true });
  faker.date.birthdate({ min: 1950, max: 1960, mode: 'year' });
  faker.date.birthdate({ mode: 'age', min: 30, max: 80 });
  faker.internet.email({ firstName, provider: 'example.com', allowSpecialCharacters: true });
  faker.internet.password({ length });
  faker.finance.amount({ min: 1, max: faker.number.int(9), dec: 0 });
  faker.finance.maskedNumber(6);
  faker.address.latitude({ max: 50, min: 40 });
  faker.string.sample(length);
  faker.string.hexadecimal({ length, casing: 'lower' });
  faker.word.words(2);
  faker.word.words({ count: JSON.parse(firstName) });
  faker.word.words({ count: { min: 1, max: 2 } });
  faker.helpers.replaceSymbols('+48 ###');
  faker.image.urlLoremFlickr({ width: 100, height: 480, category: 'cats' });
  faker.git.commitSha({ length: 7 });
}
