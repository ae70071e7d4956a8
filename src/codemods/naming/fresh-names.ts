import type { Script } from '../../syntax/script.js';
import { identifiersNamed } from '../../syntax/search.js';
import { toIdentifier } from './words.js';

/** Makes a name of some words. `prefix` goes before one that is taken, and a number after one that is still taken. */
export type FreshName = (words: string[] | string, prefix: string) => string;

/** Gives names that the file does not use at all, and each of them once. */
export function freshNames({ file, embedding }: Script): FreshName {
  const given = new Set<string>();
  const isTaken = (name: string): boolean =>
    given.has(name) ||
    name in globalThis ||
    identifiersNamed(file, name).length > 0 ||
    !!embedding?.hiddenUses(name).length;
  return (words, prefix) => {
    const plain = typeof words === 'string' ? words : toIdentifier(words, prefix);
    const stem = isTaken(plain) && typeof words !== 'string' ? toIdentifier([prefix, ...words], prefix) : plain;
    let name = stem;
    for (let number = 2; isTaken(name); number++) name = `${stem}${/\d$/.test(stem) ? '_' : ''}${number}`;
    given.add(name);
    return name;
  };
}
