import { Faker, type NameModule, allFakers, de, fakerFR } from '@faker-js/faker';

export { faker as czech } from '@faker-js/faker/locale/cz';
export const german = new Faker({ locale: [de] });
export type Names = NameModule;

fakerFR.datatype.uuid();
export const idIn = (locale: 'de' | 'fr') => allFakers[locale].datatype.uuid();
export const idOf = (source: Faker) => source.datatype.uuid();
