import { faker } from '@faker-js/faker';

export const whole = faker.address.longitude().split('.')[0];
export const rough: string = faker.address.latitude(60, 50, 1);
export const parsed = parseFloat(faker.address.latitude());

export const near = faker.address.nearbyGPSCoordinate([52, 13]);
export const exact = (digits: number) => faker.address.latitude(60, 50, digits);
export const makers = { north: faker.address.latitude };

// These work with numbers too.
export const point = [Number(faker.address.latitude()), +faker.address.longitude()];
export const query = `?at=${faker.address.latitude()}`;
export const pair = faker.address.nearbyGPSCoordinate().map(Number);
