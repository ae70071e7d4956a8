import { lineEnd, lineStart } from '../edit/text.js';
import type { Range } from '../syntax/script.js';
import { splitLines } from '../tree/compare.js';
import type { Pattern, Sighting } from './locate.js';
import type { Place } from './places.js';
import { isName, tokensOf } from './tokens.js';

/** The line that a place which is in no known form has most likely become. */
export function resemblance(
  place: Place,
  { before, places }: Pattern,
  text: string,
  sightings: Sighting[],
  stretch: Range,
): Range | undefined {
  const heads = place.forms.map((form) => tokensOf(form.text).words.find(isName));
  const words = new Set(tokensOf(before.slice(lineStart(before, place.start), lineEnd(before, place.start))).words);
  const untouched = new Set(
    places
      .flatMap(({ end }, index) =>
        before
          .slice(end, places[index + 1]?.start)
          .split('\n')
          .slice(1, -1),
      )
      .concat(before.slice(0, places[0]!.start).split('\n').slice(0, -1)),
  );
  let [best, offset]: [{ range: Range; score: number } | undefined, number] = [undefined, stretch.start];
  for (const line of splitLines(text.slice(stretch.start, stretch.end))) {
    const { words: own, starts } = tokensOf(line);
    const isFree = (at: number): boolean =>
      !sightings.some(({ form, start, end }) => form && start <= offset + at && offset + at < end);
    const head = own.findIndex((word, index) => heads.includes(word) && isFree(starts[index]!));
    const shared =
      own.filter((word, index) => words.has(word) && isFree(starts[index]!)).length / Math.max(words.size, own.length);
    const score =
      untouched.has(line.replace(/\n$/, '')) || (line.trimStart().startsWith('import ') && !place.isImport)
        ? 0
        : shared + (head < 0 ? 0 : 1);
    const start = offset + (starts[Math.max(0, head)] ?? 0);
    if (score > (best?.score ?? 0.7)) best = { range: { start, end: start + 1 }, score };
    offset += line.length;
  }
  return best?.range;
}
