import { ts } from 'ts-morph';
import { type Range, rangeOf } from '../syntax/script.js';
import { descendants } from '../syntax/search.js';

/** A stretch of a file with the indentation of its later lines mapped. Lines inside a string are content, and stay. */
export function reindent(file: ts.SourceFile, range: Range, ending: string, map: (blanks: string) => string): string {
  const isInString = stringTest(file, range);
  return file.text
    .slice(range.start, range.end)
    .replace(/\r?\n([ \t]*)(?=(\r?\n)?)/g, (_, blanks: string, isEmpty: string | undefined, offset: number) => {
      if (isInString(range.start + offset)) return ending + blanks;
      return isEmpty ? ending : ending + map(blanks);
    });
}

/** Tells whether an offset in a range lies inside a string or template. */
export function stringTest(file: ts.SourceFile, { start, end }: Range): (offset: number) => boolean {
  const isString = (node: ts.Node): node is ts.Node => ts.isTemplateLiteralToken(node) || ts.isStringLiteral(node);
  const strings = descendants(file, isString, (node) => node.end <= start || node.pos >= end).map(rangeOf);
  return (offset) => strings.some((string) => string.start < offset && offset < string.end);
}
