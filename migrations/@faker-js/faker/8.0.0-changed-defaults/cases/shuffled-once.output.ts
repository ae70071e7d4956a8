import { faker } from '@faker-js/faker';

export function order(items: string[]) {
  const indexes = items.map((_, index) => index);
  return faker.helpers.shuffle(indexes);
}

export function deal() {
  const cards = [1, 2, 3];
  faker.helpers.shuffle(cards, { inplace: true });
  return cards;
}
