import type { Node } from 'ts-morph';

/** New code, made by the `code` tag. */
export interface Template {
  readonly strings: readonly string[];
  readonly values: readonly Code[];
}

/** A stretch of a file by its offsets. `file` is any node in it. */
export interface Span {
  file: Node;
  start: number;
  end: number;
}

/** Existing code whose later lines move by some levels of indentation. Made by `shifted`. */
export interface Shifted {
  readonly kept: Node | Span;
  readonly levels: number;
}

/**
 * What an edit writes. A string is written as it is, but for its line ends. A node or span stands for its own text with
 * the other edits inside it applied, which is how nested edits compose.
 */
export type Code = string | Node | Span | Shifted | Template | readonly Code[];

/**
 * New code in the style of the file that it goes into. In the literal parts, `'strings'` take the file's quotes, a `;`
 * that ends a line is dropped where the file has none, and later lines are indented like the line of the edit, with
 * each two leading spaces as one more level.
 */
export function code(strings: TemplateStringsArray, ...values: Code[]): Template {
  return { strings, values };
}

/** Existing code, moved `levels` of indentation to the right, or to the left if negative. */
export function shifted(kept: Node | Span, levels: number): Shifted {
  return { kept, levels };
}
