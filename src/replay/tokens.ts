import { findWord } from '../syntax/find-word.js';
import { remember } from '../collections.js';

/** The words and marks of a text, less what formatters change: blanks, commas, semicolons and the kind of quote. */
export interface Tokens {
  words: string[];
  starts: number[];
}

export function tokensOf(text: string): Tokens {
  const tokens: Tokens = { words: [], starts: [] };
  for (const { 0: word, index } of text.matchAll(/[\p{ID_Continue}$]+|[^\s,;]/gu)) {
    tokens.words.push(word === '"' ? "'" : word);
    tokens.starts.push(index);
  }
  return tokens;
}

/** Equal for texts that differ only in layout. */
export function shapeOf(text: string): string {
  return tokensOf(text).words.join(' ');
}

export function isName(word: string): boolean {
  return /^[\p{ID_Start}$_]/u.test(word);
}

/** A text with every line end as a line feed, as places are compared. */
export function withLineFeeds(text: string): string {
  return text.replaceAll('\r\n', '\n');
}

const IMPORT =
  /\bimport\s+([^;'"()]+?)\s*\bfrom\s*['"]([^'"\n]+)|\b(?:const|let|var|import)\s+(\{[^{}]*\}|[\w$]+)\s*=\s*require\(\s*['"]([^'"\n]+)/g;

/** The modules that each name in a file's imports comes from, read from the text alone. */
export function importsIn(text: string): Map<string, string[]> {
  const imports = new Map<string, string[]>();
  for (const match of text.matchAll(IMPORT)) {
    const names = tokensOf(match[1] ?? match[3]!).words.filter(
      (word) => isName(word) && word !== 'as' && word !== 'type',
    );
    for (const name of names) remember(imports, name, () => []).push(match[2] ?? match[4]!);
  }
  return imports;
}

/** Where `text` still uses a name that `earlier` imported and that it no longer imports. */
export function danglingNames(earlier: string, text: string): { name: string; offset: number }[] {
  const now = importsIn(text);
  const lost = new Set(
    [...importsIn(earlier).keys()].filter((name) => !now.has(name) && findWord(text, name).length > 0),
  );
  if (lost.size === 0) return [];
  const { words, starts } = tokensOf(text);
  const isMember = (index: number): boolean => words[index - 1] === '.' && words[index - 2] !== '.';
  return words.flatMap((name, index) => (lost.has(name) && !isMember(index) ? [{ name, offset: starts[index]! }] : []));
}
