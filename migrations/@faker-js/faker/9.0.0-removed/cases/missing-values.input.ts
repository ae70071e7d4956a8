import { faker } from '@faker-js/faker';

interface Limits {
  low: number;
  high?: number;
}

// An undefined option took the old default.
export const within = (after: Date | null, before: number) =>
  faker.datatype.datetime({ min: after?.getTime() ?? undefined, max: before || undefined });
export const count = (limits: Limits) => faker.datatype.number({ min: 1, max: limits.high });
export const size = ({ high }: Limits) => faker.datatype.number(high);
export const rank = (isCapped: boolean) => faker.datatype.number({ max: isCapped ? 10 : undefined });
export const score = (top: number | undefined) => faker.datatype.number({ max: top });

// These are always given.
export const floor = (limits: Limits, top = 5) => faker.datatype.number({ min: top, max: limits.low });
