import { firstFrom, groupBy, remember } from '../collections.js';
import { lineEnd, lineStart } from '../edit/text.js';
import { type Hunk, compareTexts, mapOffset, offsetsOf, splitLines } from '../tree/compare.js';

/** A place left for a person. */
export interface Finding {
  path: string;
  line: number;
  column: number;
  message: string;
  /** The id of the entry that reported it. */
  migration: string;
}

/** A finding as it is made: at an offset of the file's text at that moment, which later edits may move. */
export interface PendingFinding {
  path: string;
  text: string;
  offset: number;
  message: string;
  migration: string;
  /** Set where a later step depends on what kind of finding it is. */
  code?: 'unparsed';
}

/** Points findings into the given text of their files. They come sorted, and each once. */
export function placeFindings(pending: PendingFinding[], textOf: (path: string) => string | undefined): Finding[] {
  const placed = [...groupBy(pending, ({ path }) => path)].flatMap(([path, findings]) => {
    const final = textOf(path) ?? findings[0]!.text;
    const starts = offsetsOf(splitLines(final)).slice(0, final.endsWith('\n') || final === '' ? undefined : -1);
    const hunks = new Map<string, Hunk[]>();
    return findings.map(({ text, offset, message, migration }): Finding => {
      const mapped =
        text === final
          ? offset
          : mapOffset(
              remember(hunks, text, () => compareTexts(text, final)),
              offset,
            );
      const at = text === final ? offset : (sameLineIn(final, text, offset) ?? mapped);
      const line = firstFrom(starts, at + 1) - 1;
      return { path, line: line + 1, column: at - starts[line]! + 1, message, migration };
    });
  });
  // Several changes often stop at one place for one reason, each with its own advice.
  const alike = groupBy(placed, ({ path, line, column, message }) =>
    JSON.stringify([path, line, column, reasonOf(message)]),
  );
  const merged = [...alike.values()].map((group) => ({
    ...group.at(-1)!,
    message:
      group.length === 1
        ? group[0]!.message
        : [...new Set(group.flatMap(({ message }, index) => sentencesOf(message).slice(Math.min(index, 1))))].join(' '),
  }));
  return merged.sort(
    (a, b) => Number(a.path > b.path) - Number(a.path < b.path) || a.line - b.line || a.column - b.column,
  );
}

/** Where an offset is if its line is still there, once and unchanged. Among many edited lines, a diff can pair it wrongly. */
function sameLineIn(final: string, text: string, offset: number): number | undefined {
  const start = lineStart(text, offset);
  const line = `\n${text.slice(start, lineEnd(text, offset))}`;
  const isOnce = (whole: string): boolean => whole.includes(line) && whole.indexOf(line) === whole.lastIndexOf(line);
  return isOnce(text) && isOnce(final) ? final.indexOf(line) + 1 + offset - start : undefined;
}

/** A finding's first sentence, whichever key it names. */
function reasonOf(message: string): string {
  return sentencesOf(message)[0]!.replace(/"[^"]*"/, '');
}

function sentencesOf(message: string): string[] {
  return message.split(/(?<=\.) (?=[A-Z])/);
}

/** The files that a migration had to leave out because it could not parse them. */
export function unparsedIn(findings: PendingFinding[]): string[] {
  return [...new Set(findings.flatMap(({ code, path }) => (code === 'unparsed' ? path : [])))].sort();
}
