import { Faker, type PersonModule, allFakers, de, fakerFR } from '@faker-js/faker';

export { faker as czech } from '@faker-js/faker/locale/cs_CZ';
export const german = new Faker({ locale: [de] });
export type Names = PersonModule;

fakerFR.string.uuid();
export const idIn = (locale: 'de' | 'fr') => allFakers[locale].string.uuid();
export const idOf = (source: Faker) => source.string.uuid();
