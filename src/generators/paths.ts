import { posix } from 'node:path';
import { ExpectedError } from '../errors.js';

/** Joins and tidies the parts of a path, with `/` on every system. */
export function joinPathFragments(...fragments: string[]): string {
  return posix.join(...fragments.map((fragment) => fragment.replaceAll('\\', '/')));
}

/** The way from a folder back to the root: `libs/ui` gives `../../`. */
export function offsetFromRoot(folder: string): string {
  const parts = joinPathFragments(folder).split('/');
  return '../'.repeat(parts.filter((part) => part !== '' && part !== '.').length) || './';
}

/** Refuses a path that leaves the root, which Nx's tree would write to. */
export function checkInside(path: string): void {
  if (!/^\.\.(\/|$)/.test(joinPathFragments(path.replace(/^\/+/, '')))) return;
  throw new ExpectedError(`${path} is outside the project.`, 'Use a path inside the root.');
}
