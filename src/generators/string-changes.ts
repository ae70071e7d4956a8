import { applySplices, deletions } from '../edit/text.js';
import { ExpectedError } from '../errors.js';

export type StringChange =
  { type: 'Delete'; start: number; length: number } | { type: 'Insert'; index: number; text: string };

/** Applies insertions and deletions whose offsets all refer to the text as given. */
export function applyChangesToString(text: string, changes: StringChange[]): string {
  const splices = changes.map((change) =>
    change.type === 'Insert'
      ? { start: change.index, end: change.index, text: change.text }
      : { start: change.start, end: change.start + change.length, text: '' },
  );
  const bad = splices.findIndex(
    ({ start, end }) =>
      !Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end < start || end > text.length,
  );
  if (bad >= 0) {
    throw new ExpectedError(
      `The change ${JSON.stringify(changes[bad])} does not lie in a text of ${text.length} characters.`,
      'Give offsets into the text as it is before any change.',
    );
  }
  const removed = deletions(splices.filter(({ start, end }) => start < end));
  // What is inserted inside a deleted range takes that range's place.
  const inserted = splices
    .filter(({ start, end }) => start === end)
    .sort((a, b) => a.start - b.start)
    .map((splice) => {
      const at = removed.find(({ start, end }) => start < splice.start && splice.start < end)?.start ?? splice.start;
      return { ...splice, start: at, end: at };
    });
  return applySplices(text, [...inserted, ...removed]);
}
