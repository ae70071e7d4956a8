import { sum } from 'try-lib';

console.log(sum(1, 2));
