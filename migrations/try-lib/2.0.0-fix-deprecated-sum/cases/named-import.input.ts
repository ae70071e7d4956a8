import { deprecatedSum } from 'try-lib';

console.log(deprecatedSum(1, 2));
