import { z } from 'zod';

const Color = z.enum(['red', 'green', 'blue']);
const Cold = Color.exclude(['red']);
const Blue = Cold.exclude(['green']);
const Last = Blue.describe('blue');

// The branches are found in different rounds of the search.
export const names = (isWide: boolean) => (isWide ? Color : Last).enum;
