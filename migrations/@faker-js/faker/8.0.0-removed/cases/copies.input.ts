import { Faker, en, faker } from '@faker-js/faker';

class Shop extends Faker {}
class Mirror extends Faker {
  constructor(readonly original: Faker) {
    super({ locale: en });
  }
}

export const copy = new Faker(faker);
export const shop = new Shop(faker);
export const mirror = new Mirror(faker);
export const english = new Faker({ locale: en });
