import { firstFrom, groupBy } from '../collections.js';
import { lineEnd, lineStart } from '../edit/text.js';
import type { Range } from '../syntax/script.js';
import { compare, offsetsOf, splitLines } from '../tree/compare.js';
import { type Candidate, bestOf } from './heaviest-chain.js';
import type { Form, Place } from './places.js';
import { type Tokens, shapeOf, tokensOf } from './tokens.js';

/** A file of a base, before and after a chain of migrations. */
export interface Pattern {
  before: string;
  after: string;
  places: Place[];
}

/** Where a place is in a later text, and how it reads there. */
export interface Sighting extends Range {
  /** Undefined where it is in none of its known forms. The range is then the stretch in which it would be. */
  form?: Form;
  /** Another reading fits as well. */
  isAmbiguous?: boolean;
}

const CONTEXT = 12;
const FOUND = 1000;
const MAX_CANDIDATES = 200_000;

/**
 * Finds each place in a later version of its file. Lines that both hold just once mark out stretches. Within one, the
 * places keep their order, and the reading wins that accounts for most of them, then for most of the code around them.
 */
export function locate(pattern: Pattern, text: string): Sighting[] {
  const { before, after, places } = pattern;
  if (text === after) return places.map(({ migrated, forms }) => ({ ...migrated, form: forms[0] }));
  if (text === before) return places.map(({ start, end, forms }) => ({ start, end, form: forms.at(-1) }));
  const anchors = anchorsOf(pattern, text);
  const starts = anchors.map(({ from }) => from);
  const tokens = { before: tokensOf(before), after: tokensOf(after), text: tokensOf(text) };
  return [...groupBy(places, ({ start }) => firstFrom(starts, start))].flatMap(([next, own]) => {
    const stretch = { start: anchors[next - 1]?.end ?? 0, end: anchors[next]?.start ?? text.length };
    const candidates = candidatesOf(own, stretch, tokens);
    if (!candidates) return own.map(() => ({ ...stretch, isAmbiguous: true }));
    const best = bestOf(
      candidates,
      firstFrom(tokens.text.starts, stretch.start),
      firstFrom(tokens.text.starts, stretch.end),
    );
    const [byPlace, byStart] = [groupBy(best, ({ place }) => place), groupBy(best, ({ from }) => from)];
    // Where a place is gone, what reads as an old one may be that place once migrated.
    const gone = new Set(own.flatMap(({ forms }, index) => (byPlace.has(index) ? [] : shapeOf(forms[0]!.text))));
    return own.map((_, index): Sighting => {
      const readings = byPlace.get(index) ?? [];
      const chosen = readings.find(({ form }) => form.state !== 'new') ?? readings[0];
      if (!chosen) return stretch;
      const { starts: offsets, words } = tokens.text;
      const rivals = [...readings, ...byStart.get(chosen.from)!];
      const isAmbiguous =
        rivals.some(({ form }) => (form.state === 'new') !== (chosen.form.state === 'new')) ||
        (chosen.form.state !== 'new' && (readings.length > 1 || gone.has(shapeOf(chosen.form.text))));
      return {
        start: offsets[chosen.from]!,
        end: offsets[chosen.to - 1]! + words[chosen.to - 1]!.length,
        form: chosen.form,
        isAmbiguous,
      };
    });
  });
}

/** The lines outside all places that each text holds exactly once: their start in the base, and their range in `text`. */
function anchorsOf({ before, places }: Pattern, text: string): (Range & { from: number })[] {
  const singles = (whole: string): (Range & { line: string })[] => {
    const lines = splitLines(whole);
    const offsets = offsetsOf(lines);
    const all = lines.map((line, index) => ({ line: line.trim(), start: offsets[index]!, end: offsets[index + 1]! }));
    return [...groupBy(all, ({ line }) => line).values()]
      .filter((same) => same.length === 1 && /\w/.test(same[0]!.line))
      .flat();
  };
  const ends = places.map(({ end }) => end);
  const inForms = new Set(
    places.flatMap(({ start, end, forms }) => {
      const [lead, trail] = [before.slice(lineStart(before, start), start), before.slice(end, lineEnd(before, end))];
      return forms.flatMap((form) => (lead + form.text + trail).split('\n').map((line) => line.trim()));
    }),
  );
  const left = singles(before).filter(
    ({ line, start, end }) => !inForms.has(line) && (places[firstFrom(ends, start + 1)]?.start ?? end) >= end,
  );
  const right = singles(text);
  const anchors: (Range & { from: number })[] = [];
  let [i, j] = [0, 0];
  for (const hunk of [
    ...compare(
      left.map(({ line }) => line),
      right.map(({ line }) => line),
    ),
    undefined,
  ]) {
    for (; i < (hunk?.start ?? left.length); i++, j++)
      anchors.push({ from: left[i]!.start, start: right[j]!.start, end: right[j]!.end });
    if (hunk) [i, j] = [hunk.end, hunk.newEnd];
  }
  return anchors;
}

/** Every occurrence of every form, in the order of the places. Undefined if they are too many to weigh. */
function candidatesOf(
  places: Place[],
  stretch: Range,
  tokens: Record<'before' | 'after' | 'text', Tokens>,
): Candidate[] | undefined {
  const { words, starts } = tokens.text;
  const [first, last] = [firstFrom(starts, stretch.start), firstFrom(starts, stretch.end)];
  const byWord = groupBy(
    Array.from({ length: last - first }, (_, index) => first + index),
    (index) => words[index],
  );
  const shared = (side: Tokens, offset: number, at: number, step: 1 | -1): number => {
    const edge = firstFrom(side.starts, offset) - (step < 0 ? 1 : 0);
    let count = 0;
    while (count < CONTEXT && side.words[edge + count * step] === words[at + count * step]) count++;
    return count;
  };
  const candidates: Candidate[] = [];
  for (const [index, place] of places.entries()) {
    const shapes = new Set<string>();
    for (const form of place.forms) {
      const wanted = tokensOf(form.text).words;
      if (shapes.size === shapes.add(wanted.join(' ')).size) continue;
      // All calls start alike, so the search goes by the rarest word.
      const counts = wanted.map((word) => byWord.get(word)?.length ?? 0);
      const rarest = counts.indexOf(counts.reduce((least, count) => Math.min(least, count), Infinity));
      for (const from of byWord.get(wanted[rarest])?.map((index) => index - rarest) ?? []) {
        const to = from + wanted.length;
        if (from < first || to > last || wanted.some((word, at) => words[from + at] !== word)) continue;
        const left = Math.max(
          shared(tokens.before, place.start, from - 1, -1),
          shared(tokens.after, place.migrated.start, from - 1, -1),
        );
        const right = Math.max(
          shared(tokens.before, place.end, to, 1),
          shared(tokens.after, place.migrated.end, to, 1),
        );
        if (
          candidates.push({ place: index, form, from, to, weight: FOUND + wanted.length + left + right }) >
          MAX_CANDIDATES
        )
          return undefined;
      }
    }
  }
  return candidates;
}
