import { faker } from '@faker-js/faker';

const table = [{ make: faker.location.latitude }, { make: faker.string.uuid }];
export const all = (...args) => table.map(({ make }) => make(...args));
export const either = (isOld) => (isOld ? faker.date.past : faker.date.recent)(3);

const soon = faker.date.soon;
export const next = soon({ days: 2 });
