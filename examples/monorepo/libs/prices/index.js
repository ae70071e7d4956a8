import { deprecatedSum } from 'try-lib';

export const total = (prices) => prices.reduce((sum, price) => deprecatedSum(sum, price), 0);
