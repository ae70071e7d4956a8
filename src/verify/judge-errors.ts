import { type Hunk, compareTexts, mapOffset } from '../tree/compare.js';

interface Located {
  start: number;
  end: number;
  code: number;
  message: string;
}

/** One file's errors after a run: those that the run is to blame for, and the others. */
export interface Verdict<Error> {
  introduced: Error[];
  remaining: Error[];
}

interface Sides<Error> {
  before: { text: string; errors: Error[] };
  after: { text: string; errors: Error[] };
}

/**
 * An error remains if the same one was there before, or if it lies in text that the run did not write and within an
 * earlier error. Any other is introduced: a wrong rename only turns one missing export into another.
 */
export function judgeErrors<Error extends Located>({ before, after }: Sides<Error>): Verdict<Error> {
  const hunks = before.text === after.text ? [] : compareTexts(before.text, after.text);
  const earlier = before.errors.map((error) => ({
    ...error,
    start: mapOffset(hunks, error.start),
    end: mapEnd(hunks, error.end),
  }));
  const unmatched = new Set(earlier);
  const verdict: Verdict<Error> = { introduced: [], remaining: [] };
  const isSame = (error: Located) => (old: Located) => old.code === error.code && old.message === error.message;
  const overlaps = (error: Located) => (old: Located) => old.start <= error.end && error.start <= old.end;
  const take = (test: (old: Located) => boolean): boolean => unmatched.delete([...unmatched].find(test)!);
  const strangers = after.errors.filter((error) => !take((old) => isSame(error)(old) && overlaps(error)(old)));
  for (const error of after.errors) {
    const isWritten = hunks.some(({ newStart, newEnd }) => newStart < error.end && error.start < newEnd);
    const remains =
      !strangers.includes(error) ||
      // It has moved with its code, as an import does that is split.
      take(isSame(error)) ||
      (!isWritten && earlier.some(overlaps(error)));
    verdict[remains ? 'remaining' : 'introduced'].push(error);
  }
  return verdict;
}

function mapEnd(hunks: Hunk[], end: number): number {
  return hunks.find((hunk) => hunk.start < end && end <= hunk.end)?.newEnd ?? mapOffset(hunks, end - 1) + 1;
}
