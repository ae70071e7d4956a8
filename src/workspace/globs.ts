import type picomatch from 'picomatch';
import { loadDependency } from '../installation.js';

/**
 * Tests root-relative paths against globs. A glob that names a folder covers all inside it, a path such as `app/[id]`
 * matches itself, and a glob that starts with `!` takes matches away.
 */
export function matcher(globs: string[]): (path: string) => boolean {
  const excluded = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
  const [isIn, isOut] = [anyOf(globs.filter((glob) => !glob.startsWith('!'))), anyOf(excluded)];
  return (path) => isIn(path) && !isOut(path);
}

function anyOf(globs: string[]): (path: string) => boolean {
  const patterns = globs.map((glob) => glob.replace(/^\.\/|\/$/g, '')).filter(Boolean);
  if (patterns.length === 0) return () => false;
  const withContents = patterns.flatMap((pattern) => [pattern, `${pattern}/**`]);
  const matches = loadDependency<typeof picomatch>('picomatch')(withContents, { dot: true });
  return (path) => matches(path) || patterns.some((pattern) => `${path}/`.startsWith(`${pattern}/`));
}
