import semver from 'semver';
import type { Tree } from '../tree/tree.js';
import { restyle } from './restyle.js';
import { type Move, nameAfter } from './step.js';

/** One version in `yarn.lock`: the ranges that it is locked for, and the rest of its lines. */
interface Block {
  keys: string[];
  heading: string;
  body: string;
}

/**
 * Yarn locks a version under the text of each range. It takes the highest version for a text that it does not know, and
 * never looks at a known one again. So what has been installed is also entered under the range that is to take the place
 * of an exact version; and, for types, under every range that allows it, which spares the project a second copy.
 */
export function keepLocked(tree: Tree, moves: Move[]): void {
  const text = tree.read('yarn.lock', 'utf8');
  if (text === null) return;
  const protocol = /^__metadata:/m.test(text) ? 'npm:' : '';
  const blocks = text.split(/^(?=[^\s#].*:\r?$)/m).map((block): Block => {
    const heading = /^[^\s#].*(?=:\r?$)/m.exec(block)?.[0] ?? '';
    return { keys: keysIn(heading), heading, body: block.slice(heading.length) };
  });
  for (const move of moves) {
    const { direct, to } = move;
    const name = nameAfter(move);
    const prefix = `${name}@${name === to?.name ? protocol : `npm:${to?.name}@`}`;
    const own = blocks.filter(({ keys }) => keys.some((key) => key.startsWith(prefix)));
    const home = own.find(({ body }) => /^ +version:? "?([^"\s]+)/m.exec(body)?.[1] === to?.version);
    if (!to || !home) continue;
    const styled = direct.declarations.map(({ range }) => prefix + restyle(range, to.version, direct.version));
    const isTakenOver = (key: string): boolean =>
      styled.includes(key) || (name.startsWith('@types/') && semver.satisfies(to.version, key.slice(prefix.length)));
    const keys = new Set([...home.keys, ...styled, ...own.flatMap((block) => block.keys.filter(isTakenOver))]);
    for (const block of own) block.keys = block === home ? [...keys] : block.keys.filter((key) => !keys.has(key));
  }
  const print = ({ keys, heading, body }: Block): string => {
    if (keys.join() === keysIn(heading).join()) return heading + body;
    return keys.length === 0 ? '' : `"${keys.join(protocol ? ', ' : '", "')}"${body}`;
  };
  tree.write('yarn.lock', blocks.map(print).join(''));
}

function keysIn(heading: string): string[] {
  return heading.replaceAll('"', '').split(', ');
}
