import { faker } from '@faker-js/faker';

interface Limits {
  low: number;
  high?: number;
}

// An undefined option took the old default.
export const within = (after: Date | null, before: number) =>
  faker.date.between({ from: after?.getTime() ?? '1990-01-01', to: before || '2100-01-01' });
export const count = (limits: Limits) => faker.number.int({ min: 1, max: limits.high ?? 100000 });
export const size = ({ high }: Limits) => faker.number.int(high ?? 99999);
export const rank = (isCapped: boolean) => faker.number.int({ max: (isCapped ? 10 : undefined) ?? 99999 });
export const score = (top: number | undefined) => faker.number.int({ max: top ?? 99999 });

// These are always given.
export const floor = (limits: Limits, top = 5) => faker.number.int({ min: top, max: limits.low });
