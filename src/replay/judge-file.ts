import { firstFrom } from '../collections.js';
import { parseScript } from '../edit/parse-script.js';
import { lineEnd, lineStart } from '../edit/text.js';
import { type Trace, digestOf, digestsIn, lineDigests } from '../ledger/trace.js';
import type { Range, Script } from '../syntax/script.js';
import { nodeAt } from '../syntax/search.js';
import { offsetsOf, splitLines } from '../tree/compare.js';
import type { Base } from './bases.js';
import type { EarlyOutput } from './early-output.js';
import { type Pattern, type Sighting, locate } from './locate.js';
import type { Outcome } from './outcome.js';
import type { Place } from './places.js';
import type { Provenance } from './provenance.js';
import { resemblance } from './resemblance.js';
import { importsIn, shapeOf, tokensOf } from './tokens.js';

export interface FileCase {
  pattern: Pattern;
  /** Today's name and text of the file. */
  path: string;
  text: string;
  provenance: Provenance;
  /** What the recorded runs did to this file. */
  traces: Trace[];
  earlyOutput: () => EarlyOutput;
  trust: Base['trust'];
  /** How messages name the base. */
  label: string;
}

export type Verdict = Pick<Outcome, 'action' | 'start' | 'end' | 'reason'> | 'lost' | undefined;

/** What becomes of each place of a file. `lost` is for one that was never migrated and is no longer where it was. */
export function judgeFile(item: FileCase): Verdict[] {
  const { pattern, text, provenance, traces, earlyOutput, trust, label } = item;
  const sightings = locate(pattern, text);
  const lineStarts = offsetsOf(splitLines(pattern.before));
  const digests = traces.length > 0 ? lineDigests(pattern.before) : [];
  const recorded = new Set(traces.flatMap(({ removed }) => digestsIn(removed)));
  const written = new Set(traces.flatMap(({ added }) => digestsIn(added)));
  const imports = { before: importsIn(pattern.before), after: importsIn(pattern.after), today: importsIn(text) };
  let script: Script | undefined;

  return pattern.places.map((place, index): Verdict => {
    const sighting = sightings[index]!;
    const { start, end, form } = sighting;
    if (form?.state === 'new' && !sighting.isAmbiguous) return { action: 'done', start, end };
    if (place.isImport && areImportsDone(place, imports.today)) return undefined;
    const lines = changedLinesOf(place, pattern.before, firstFrom(lineStarts, place.start + 1) - 1);
    if (lines.some((line) => earlyOutput().written.has(line))) return undefined;
    const report = (reason: string, at: Range = sighting): Verdict => ({
      action: 'report',
      start: at.start,
      end: at.end,
      reason,
    });
    // The run that the ledger records has migrated this very line, so what differs now was done to migrated code.
    const isRecorded = lines.some((line) => recorded.has(digests[line]!));
    const isSettled = (): boolean => isRecorded || provenance.wasMigrated(index);
    if (!form) {
      if (isSettled() || isInserted(place, text)) return undefined;
      // It may have been edited before the run, in commits that a squash has dropped.
      const isOutput = (version: { text: string; sightings: Sighting[] }): boolean => {
        const line = resemblance(place, pattern, version.text, version.sightings, version.sightings[index]!);
        return line !== undefined && written.has(digestOf(lineAt(version.text, line)));
      };
      if (written.size > 0 && [{ text, sightings }, ...provenance.versions()].some(isOutput)) return undefined;
      const at = resemblance(place, pattern, text, sightings, sighting);
      return at ? report(`This was written for the old version and has been edited since ${label}.`, at) : 'lost';
    }
    if (sighting.isAmbiguous)
      return isSettled()
        ? undefined
        : report('History cannot tell this code from the same code close by, which is migrated.');
    if (isInserted(place, text)) return undefined;
    if (lines.some((line) => earlyOutput().alike.has(line)))
      return report('This may be code that was committed already migrated, ahead of the ledger.');
    const descent = provenance.descentOf(index);
    if (descent === 'reverted' && trust !== 'vouched')
      return report(
        `This was migrated, and has been changed back. If it is for the old version, run with --base ${label}.`,
      );
    if (descent === 'unexplained' && trust !== 'vouched' && trust !== 'stated')
      return isSettled()
        ? undefined
        : report(`This reads as it did in ${label}, but history does not show that it is the same code.`);
    if (trust === 'doubtful')
      return report(
        `This came in after the bump and was never migrated. If it is for the old version, run with --base ${label}.`,
      );
    if (
      isRecorded &&
      shapeOf(lineAt(text, sighting)) !== shapeOf(lineAt(pattern.before, place)) &&
      trust === 'found' &&
      form === place.forms.at(-1)
    )
      return report('This is in its old form, on a line that has been edited since the migration ran.');
    const range = exactRange(form.text, sighting, text);
    const isInPlace =
      range &&
      (place.kind === undefined ? isWholeLines(text, range) : isNode((script ??= parseScript(item.path, text)), range));
    // The same characters in a comment or a string, or as the tail of a longer name, are not the place.
    if (range && !isInPlace && place.kind !== undefined && isInComment(script!, range)) return undefined;
    if (!range || !isInPlace) return report(`This was written for the old version and has been edited since ${label}.`);
    const rebound = tokensOf(form.text).words.find((word) => {
      const known = [...(imports.before.get(word) ?? []), ...(imports.after.get(word) ?? [])];
      return known.length > 0 && imports.today.get(word)?.every((module) => !known.includes(module));
    });
    if (rebound) return report(`This was written for the old version, but ${rebound} now comes from another module.`);
    return { action: 'carry', ...range };
  });
}

/** The indices of the base's lines that the migrations change in a place. */
function changedLinesOf({ start, end, forms }: Place, before: string, first: number): number[] {
  const [old, next] = [before.slice(start, end).split('\n'), forms[0]!.text.split('\n')];
  const changed = [...old.keys()].filter((index) =>
    old.length === next.length ? old[index] !== next[index] : !next.includes(old[index]!),
  );
  return (changed.length > 0 ? changed : [...old.keys()]).map((index) => first + index);
}

/** Imports get sorted and merged, so they are judged by what they import. */
function areImportsDone({ forms }: Place, today: Map<string, string[]>): boolean {
  const pairs = (imports: Map<string, string[]>): string[] =>
    [...imports].flatMap(([name, modules]) => modules.map((module) => `${name} ${module}`));
  const [old, next, now] = [pairs(importsIn(forms.at(-1)!.text)), pairs(importsIn(forms[0]!.text)), pairs(today)];
  const [added, removed] = [next.filter((pair) => !old.includes(pair)), old.filter((pair) => !next.includes(pair))];
  return (
    added.length + removed.length > 0 &&
    added.every((pair) => now.includes(pair)) &&
    !removed.some((pair) => now.includes(pair))
  );
}

/** Whether the migrations only add lines here, and the file has those lines somewhere. */
function isInserted({ forms, kind }: Place, text: string): boolean {
  if (kind !== undefined) return false;
  const [old, next] = [forms.at(-1)!, forms[0]!].map((form) => form.text.split('\n').map(shapeOf).filter(Boolean)) as [
    string[],
    string[],
  ];
  const lines = new Set(text.split('\n').map(shapeOf));
  return old.every((line) => next.includes(line)) && next.every((line) => old.includes(line) || lines.has(line));
}

function lineAt(text: string, { start, end }: Range): string {
  return text.slice(lineStart(text, start), lineEnd(text, end));
}

/** The range that holds a form character for character, with what leads and trails its words. */
function exactRange(form: string, { start }: Range, text: string): Range | undefined {
  const from = text.startsWith(form, start) ? start : start - tokensOf(form).starts[0]!;
  return from >= 0 && text.startsWith(form, from) ? { start: from, end: from + form.length } : undefined;
}

function isWholeLines(text: string, { start, end }: Range): boolean {
  return (
    text.slice(lineStart(text, start), start).trim() === '' &&
    (text[end - 1] === '\n' || text.slice(end, lineEnd(text, end)).trim() === '')
  );
}

function isNode({ file }: Script, { start, end }: Range): boolean {
  for (let node = nodeAt(file, start); node !== file && node.getStart() === start; node = node.parent) {
    if (node.end === end) return true;
  }
  return false;
}

function isInComment({ file }: Script, { start }: Range): boolean {
  return nodeAt(file, start).getStart() > start;
}
