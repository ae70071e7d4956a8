/** The candidate that takes the fewest single-character edits to reach from `word`. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    // A name typed without its scope is nearer than any misspelling.
    const cost = candidate.endsWith(`/${word}`) ? 0.5 : distance(word.slice(0, 200), candidate.slice(0, 200));
    if (cost < least) [best, least] = [candidate, cost];
  }
  return best;
}

/** ` Did you mean "x"?`, or nothing when there are no candidates. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const best = nearest(word, candidates);
  return best === undefined ? '' : ` Did you mean "${best}"?`;
}

/** The number of single-character edits between two words, whatever their case. */
export function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const same = a[i]!.toLowerCase() === b[j]!.toLowerCase();
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (same ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length]!;
}
