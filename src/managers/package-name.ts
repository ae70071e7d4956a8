import { ExpectedError } from '../errors.js';

/** Refuses what is no package's name, and so what npm could take for a flag, a path or an address. */
export function checkName(name: string): void {
  if (/^(@[\w~][\w.~-]*\/)?[\w~][\w.~-]*$/.test(name)) return;
  throw new ExpectedError(`"${name}" is not the name of a package.`, 'Write it as in zod or @scope/name.');
}
