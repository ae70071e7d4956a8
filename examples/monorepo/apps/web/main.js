import { total } from 'prices';
import { deprecatedSum } from 'try-lib';

const shipping = 5;

console.log(`To pay: ${deprecatedSum(total([10, 20]), shipping)}`);
