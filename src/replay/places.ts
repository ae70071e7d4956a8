import { ts } from 'ts-morph';
import { firstFrom } from '../collections.js';
import { parseScript } from '../edit/parse-script.js';
import { applySplices } from '../edit/text.js';
import type { Range } from '../syntax/script.js';
import { type Hunk, compareTexts } from '../tree/compare.js';
import { isSourcePath } from '../workspace/sources.js';
import { compareScripts } from './syntax-diff.js';
import { shapeOf } from './tokens.js';
import { type Unit, unitsOf } from './units.js';

/** One way in which a place can read. */
export interface Form {
  text: string;
  /** `old` has yet to be migrated, wholly or in some of its calls. `between` has had the first migrations of a chain. */
  state: 'old' | 'between' | 'new';
}

/** A stretch of a base's file that migrations change. It is carried over whole or not at all. */
export interface Place extends Range {
  /** Where it is once all of them have run. */
  migrated: Range;
  /** The new form is first, and the wholly old one last. */
  forms: Form[];
  /** The kind of node that it is. Undefined for whole lines. */
  kind?: ts.SyntaxKind;
  isImport: boolean;
  /** The indices of the stages that change it. */
  stages: number[];
}

/** Up to this many calls within one place, every mix of old and migrated ones is known again. */
const MAX_MIXED = 6;

/** The places at which a file changes, given its text before a chain of migrations and after each of them. */
export function placesOf(path: string, before: string, stages: string[]): Place[] {
  const script = isSourcePath(path) ? parseScript(path, before) : undefined;
  const diffs = stages.map((after) => {
    const hunks = script ? compareScripts(script, parseScript(path, after)) : compareTexts(before, after);
    return {
      after,
      hunks,
      starts: hunks.map(({ start }) => start),
      units: unitsOf(hunks, { before, after }, script?.file),
    };
  });
  const last = diffs.at(-1)!;
  const unitOf = new Map(last.units.map((unit) => [unit.hunks[0]!, unit]));
  return merge(diffs.flatMap(({ units }) => units)).flatMap(({ start, end, node, hunks: own }): Place[] => {
    const owned = new Set(own);
    const ranges = diffs.map((diff) => rangeAfter({ start, end }, diff, owned));
    const texts = diffs.map(({ after }, index) => after.slice(ranges[index]!.start, ranges[index]!.end));
    const old = before.slice(start, end);
    if (texts.every((text) => shapeOf(text) === shapeOf(old))) return [];
    const units = own.flatMap((hunk) => unitOf.get(hunk) ?? []);
    const mixed = mixesOf(units).map((done) => {
      const splices = done
        .flatMap(({ hunks }) => hunks)
        .map((hunk) => ({
          start: hunk.start - start,
          end: hunk.end - start,
          text: last.after.slice(hunk.newStart, hunk.newEnd),
        }));
      return applySplices(old, splices);
    });
    const forms: Form[] = [
      { text: texts.at(-1)!, state: 'new' },
      ...texts
        .slice(0, -1)
        .filter((text) => text !== old)
        .map((text): Form => ({ text, state: 'between' })),
      ...[...mixed, old].map((text): Form => ({ text, state: 'old' })),
    ];
    return [
      {
        start,
        end,
        forms,
        migrated: ranges.at(-1)!,
        kind: node?.kind,
        isImport: node ? ts.isImportDeclaration(node) : /\bimport\b.*\bfrom\b|\brequire\(/.test(old + texts.at(-1)!),
        stages: [...texts.keys()].filter((index) => texts[index] !== (texts[index - 1] ?? old)),
      },
    ];
  });
}

/** Units that overlap make one place. */
function merge(units: Unit[]): Unit[] {
  const merged: Unit[] = [];
  for (const unit of units.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const last = merged.at(-1);
    if (!last || (unit.start >= last.end && unit.start > last.start)) merged.push({ ...unit, hunks: [...unit.hunks] });
    else {
      last.hunks.push(...unit.hunks);
      if (unit.end > last.end) Object.assign(last, { end: unit.end, node: undefined });
    }
  }
  return merged;
}

function rangeAfter(
  { start, end }: Range,
  { hunks, starts }: { hunks: Hunk[]; starts: number[] },
  own: Set<Hunk>,
): Range {
  const first = firstFrom(starts, start);
  const previous = hunks[first - 1];
  let [lead, growth] = [previous ? previous.newEnd - previous.end : 0, 0];
  for (const hunk of hunks.slice(first, firstFrom(starts, end + 1))) {
    const change = hunk.newEnd - hunk.newStart - (hunk.end - hunk.start);
    if (own.has(hunk)) growth += change;
    else if (hunk.end <= start) lead += change;
  }
  return { start: start + lead, end: end + lead + growth };
}

/** The ways in which some but not all of the units can have been migrated. */
function mixesOf(units: Unit[]): Unit[][] {
  if (units.length > MAX_MIXED) return units.slice(0, 100).map((left) => units.filter((unit) => unit !== left));
  return Array.from({ length: Math.max(0, 2 ** units.length - 2) }, (_, mix) =>
    units.filter((_, index) => ((mix + 1) >> index) & 1),
  );
}
