import { globSync } from 'glob';

export const files = globSync('*.js', { debug: false, dot: true });
export const settings = { debug: true };
