import { ts } from 'ts-morph';
import { isIgnoredAt } from '../syntax/ignore-comments.js';
import { parseCode } from '../syntax/parse.js';
import { declaredIn } from '../syntax/scopes.js';
import type { Range } from '../syntax/script.js';
import { descendants } from '../syntax/search.js';
import { compareTexts } from '../tree/compare.js';
import { embeddingOf } from './embedded/embedding.js';
import { keepLineEnds } from './line-ends.js';
import { parseScript } from './parse-script.js';
import { type Splice, applySplices, lineEndingAt } from './text.js';

/** Told of an ignored line without whose edit the others in its file would leave `name` undeclared. */
export type OnClash = (clash: { path: string; text: string; offset: number; name: string }) => void;

/**
 * The new text of a file whose code was changed by another tool, such as ts-morph. Such tools write their own line ends
 * and know nothing of ignore comments, or of the markup around a component's code. With `onClash`, a file that
 * cannot do without the edit of an ignored line stays as it is.
 */
export function writeBack(path: string, text: string, changedCode: string, onClash?: OnClash): string {
  const embedding = embeddingOf(path, text);
  const code = embedding?.code ?? text;
  const changed = keepLineEnds(code, changedCode);
  const script = text.includes('depmigrate-ignore-') ? parseScript(path, text) : undefined;
  if (!embedding && !script) return changed;
  const all = compareTexts(code, changed).map(({ start, end, newStart, newEnd }) => ({
    start,
    end,
    text: changed.slice(newStart, newEnd),
  }));
  const splices = all.filter(({ start }) => !script || !isIgnoredAt(script, start));
  const dropped = all.find((splice) => !splices.includes(splice));
  const name = script && dropped && onClash && undeclaredName(script.file, changed, applySplices(code, splices));
  if (name) {
    onClash({ path, text, offset: dropped.start, name });
    return text;
  }
  const regions = embedding && [...embedding.blocks, ...embedding.expressions].sort((a, b) => a.start - b.start);
  // A block that ended with a line break before its closing tag still does.
  const endLastLine = (splice: Splice): Splice => {
    const isAtEnd = text[splice.end - 1] === '\n' && embedding!.blocks.some(({ end }) => end === splice.end);
    return isAtEnd && /[^\n]$/.test(splice.text)
      ? { ...splice, text: splice.text + lineEndingAt(text, splice.end - 1) }
      : splice;
  };
  return applySplices(
    text,
    regions ? splices.flatMap((splice) => confine(splice, regions, text)).map(endLastLine) : splices,
  );
}

/** A name that the old or the fully changed code declares, and that the partly changed code uses but does not declare. */
function undeclaredName(old: ts.SourceFile, fully: string, partly: string): string | undefined {
  const [full, part] = [parseCode(old.fileName, fully), parseCode(old.fileName, partly)];
  const isUsed = (file: ts.SourceFile, name: string): boolean =>
    descendants(file, ts.isIdentifier).some((node) => {
      const { name: label, propertyName } = node.parent as { name?: ts.Node; propertyName?: ts.Node };
      const isLabel = label === node || propertyName === node;
      return node.text === name && (!isLabel || ts.isShorthandPropertyAssignment(node.parent));
    });
  return [...declaredIn(old).keys(), ...declaredIn(full).keys()].find(
    (name) => !declaredIn(part).has(name) && isUsed(part, name),
  );
}

/** Keeps a splice inside the code, since what looked like blanks around it is the file's markup. */
function confine(splice: Splice, regions: Range[], text: string): Splice[] {
  const touched = regions.filter(({ start, end }) => start <= splice.end && splice.start <= end);
  const [first] = touched;
  if (first && first.start <= splice.start && splice.end <= first.end) return [splice];
  const content = splice.text.trim();
  const removals = touched.map(({ start, end }) => ({
    start: Math.max(start, splice.start),
    end: Math.min(end, splice.end),
    text: '',
  }));
  if (content === '') return removals;
  if (first) return removals.with(0, { ...removals[0]!, text: content });
  const before = regions.findLast(({ end }) => end < splice.start);
  const [offset, ending] = [before?.end ?? regions[0]!.start, lineEndingAt(text, splice.start)];
  return [{ start: offset, end: offset, text: text[offset - 1] === '\n' ? content + ending : ending + content }];
}
