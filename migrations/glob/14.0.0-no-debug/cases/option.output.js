import { globSync } from 'glob';

export const files = globSync('*.js', { dot: true });
export const settings = { debug: true };
