const WORD_CHARACTER = /[\w$]/;

/** The offsets at which a text holds `word` with no other word character next to it. */
export function findWord(text: string, word: string): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(word); at >= 0 && word; at = text.indexOf(word, at + word.length)) {
    if (!WORD_CHARACTER.test(text[at - 1] ?? '') && !WORD_CHARACTER.test(text[at + word.length] ?? ''))
      offsets.push(at);
  }
  return offsets;
}
