import { posix } from 'node:path';
import type { Tree } from '../tree/tree.js';
import type { Install } from './install.js';
import type { Bump } from './plan-bumps.js';
import { restyle } from './restyle.js';
import { nameAfter } from './write-bumps.js';

/**
 * Yarn locks a version under the text of its range, and takes the highest version for a text that it does not know. So
 * what has been installed under an exact version is also entered under the range that is to take its place.
 */
export function keepLocked(tree: Tree, { program, folder }: Install, bumps: Bump[]): void {
  const path = posix.join(folder, 'yarn.lock');
  const text = program === 'yarn' ? tree.read(path, 'utf8') : null;
  if (text === null) return;
  const isBerry = /^__metadata:/m.test(text);
  const keysIn = (heading: string): string[] => heading.slice(0, -1).replaceAll('"', '').split(', ');
  const headings = /^[^\s#].*:$/gm;
  const known = new Set((text.match(headings) ?? []).flatMap(keysIn));
  const pairs = bumps.flatMap((bump) => {
    const { dependency, to, current } = bump;
    if (!to) return [];
    const name = nameAfter(bump);
    const prefix = `${name}@${name !== to.package ? `npm:${to.package}@` : isBerry ? 'npm:' : ''}`;
    return { exact: prefix + to.version, styled: prefix + restyle(dependency.range, to.version, current?.version) };
  });
  const extend = (heading: string): string => {
    const keys = keysIn(heading);
    const added = pairs.filter(({ exact, styled }) => keys.includes(exact) && !known.has(styled));
    const all = new Set([...keys, ...added.map(({ styled }) => styled)]);
    return added.length === 0 ? heading : `"${[...all].join(isBerry ? ', ' : '", "')}":`;
  };
  tree.write(path, text.replace(headings, extend));
}
