import { ts } from 'ts-morph';
import { type Range, type Script, blockAt, rangeOf } from '../syntax/script.js';
import { descendants } from '../syntax/search.js';
import type { Code, Span } from './code.js';
import type { Kept, Part } from './compose.js';
import { quoteAt, styleOf } from './style.js';
import { indentationAt, lineEndingAt } from './text.js';

/** Where new code goes. */
export interface Placement {
  script: Script;
  offset: number;
  /** Defaults to that of the line at `offset`. */
  indentation?: string;
}

/** Existing code that is indented to stand some `levels` below the line at an offset. */
export interface Moved extends Range {
  below: number;
  levels: number;
}

/** `Code`, or inside the engine a compiler node or a bare range. */
export type AnyCode =
  Code | ts.Node | Kept | Moved | { strings: readonly string[]; values: readonly AnyCode[] } | readonly AnyCode[];

/** Flattens new code into text and kept ranges, in the style of the place where it goes. */
export function toParts(code: AnyCode, placement: Placement, isLast = true): Part[] {
  const { script, offset } = placement;
  if (typeof code === 'string') {
    return [code.includes('\n') ? code.replace(/\r?\n/g, lineEndingAt(script.text, offset)) : code];
  }
  if (isList(code)) return code.flatMap((item) => toParts(item, placement));
  if ('strings' in code) {
    return code.strings.flatMap((text, index) => [
      restyle(text, placement, isLast && index === code.values.length),
      ...toParts(code.values[index] ?? [], placement),
    ]);
  }
  if ('below' in code) {
    const widthAt = (at: number): number => indentationAt(script.text, at).length;
    const levels = (widthAt(code.below) - widthAt(code.start)) / styleOf(script.file).indentation.length;
    return [shift(rangeIn(code), Math.round(levels) + code.levels, script)];
  }
  return ['kept' in code ? shift(rangeIn(code.kept), code.levels, script) : rangeIn(code)];
}

function isList(code: AnyCode): code is readonly AnyCode[] {
  return Array.isArray(code);
}

function rangeIn(code: { compilerNode: ts.Node } | ts.Node | Span | Kept): Kept {
  if ('compilerNode' in code) return rangeOf(code.compilerNode);
  return 'kind' in code ? rangeOf(code) : { start: code.start, end: code.end, transform: (code as Kept).transform };
}

function restyle(text: string, { script, offset, indentation }: Placement, isLast: boolean): string {
  if (!/['"\n;{}]/.test(text)) return text;
  const style = styleOf(script.file);
  const quote = quoteAt(script, offset);
  const base = indentation ?? indentationAt(script.text, offset);
  const isInAttribute = script.embedding !== undefined && !blockAt(script, offset);
  return (isInAttribute ? text.replace(/"([^'"\\\n]*)"/g, "'$1'") : text)
    .replace(/'([^'"\\\n]*)'/g, (_, content: string) => quote + content + quote)
    .replace(/(?<=\{) (?![\n}])|(?<![\s{]) (?=\})/g, style.padding)
    .replace(isLast ? /;(?=\n|$)/g : /;(?=\n)/g, style.semicolon)
    .replace(/\n((?: {2})*)(?=(\n)?)/g, (_, blanks: string, isEmpty?: string) => {
      const indent = isEmpty ? '' : base + style.indentation.repeat(blanks.length / 2);
      return lineEndingAt(script.text, offset) + indent;
    });
}

function shift(range: Kept, levels: number, { file }: Script): Kept {
  const isMultiline = (node: ts.Node): node is ts.Node =>
    (ts.isTemplateLiteralToken(node) || ts.isStringLiteral(node)) && node.getText().includes('\n');
  const outside = (node: ts.Node): boolean => node.end <= range.start || node.pos >= range.end;
  // The lines inside a string are its content.
  const strings = descendants(file, isMultiline, outside).map((node) => node.getText());
  const step = styleOf(file).indentation.repeat(Math.abs(levels));
  const move = (text: string): string =>
    levels > 0 ? text.replace(/\n(?![\r\n])/g, `\n${step}`) : text.replaceAll(`\n${step}`, '\n');
  const moveAround = (text: string, [first, ...rest]: string[]): string =>
    first === undefined
      ? move(text)
      : text
          .split(first)
          .map((part) => moveAround(part, rest))
          .join(first);
  return { ...range, transform: (text) => moveAround(range.transform?.(text) ?? text, strings) };
}
