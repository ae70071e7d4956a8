import { ts } from 'ts-morph';
import { asBlockComment } from '../../edit/expression.js';
import { type AnyCode, toParts } from '../../edit/parts.js';
import { propertyKey } from '../../edit/style.js';
import { lineTailOf, startsLine } from '../../edit/text.js';
import { type Range, rangeOf, scriptOf } from '../../syntax/script.js';
import { expressionOf } from '../rewrite/print.js';
import { keyText, valueNode } from '../rewrite/shape.js';

/** A value for a new key. `from` is the property that it moves out of, and `code` is set unless its value stays the same. */
export interface Leaf {
  from?: ts.Node;
  code?: AnyCode;
}

/** A new object. `wrap` puts code around it. */
export interface Branch {
  keys: Map<string, Branch | Leaf>;
  wrap?: (object: AnyCode) => AnyCode;
}

/** The properties that move into a new key. */
export function leavesOf(entry: Branch | Leaf): ts.Node[] {
  return 'keys' in entry ? [...entry.keys.values()].flatMap(leavesOf) : entry.from ? [entry.from] : [];
}

/** The keys of a new object, in the order in which their values were evaluated. */
export function entriesOf({ keys }: Branch): [string, Branch | Leaf][] {
  const startOf = (entry: Branch | Leaf): number =>
    Math.min(Number.MAX_SAFE_INTEGER, ...leavesOf(entry).map(({ pos }) => pos));
  return [...keys].sort(([, a], [, b]) => startOf(a) - startOf(b));
}

/** Prints new keys for the line of `near`. */
export class Printer {
  constructor(
    private readonly near: ts.Node,
    private readonly vacant?: ts.Node,
  ) {}

  entry(key: string, entry: Branch | Leaf, depth: number, isProp = false): AnyCode {
    const name = isProp ? key : propertyKey(key, this.near.getSourceFile());
    if ('keys' in entry) {
      const object = this.object(entry, depth);
      return [name, isProp ? '={' : ': ', entry.wrap?.(object) ?? object, isProp ? '}' : ''];
    }
    const { from, code } = entry;
    const value = from && valueNode(from);
    const lines = this.#commentsOf(from).map((comment) =>
      this.#hasLines && !isProp ? [comment, this.#newline(depth)] : `${asBlockComment(comment)} `,
    );
    const moved = (part: AnyCode): AnyCode =>
      toParts(part, { script: scriptOf(this.near), offset: this.near.getStart() }).map((piece) =>
        typeof piece === 'string' ? piece : { ...piece, below: this.near.getStart(), levels: depth },
      );
    if (!code && ts.isMethodDeclaration(from!) && !isProp)
      return [
        lines,
        { start: from.getStart(), end: from.name.getStart() },
        name,
        moved({ start: from.name.end, end: from.end }),
      ];
    if (!code && ts.isShorthandPropertyAssignment(from!) && keyText(from) === key && !isProp)
      return [lines, rangeOf(from)];
    if (!isProp) return [lines, `${name}: `, moved(code ?? expressionOf(value!))];
    if (code === 'true') return name;
    const text = typeof code === 'string' && /^(['"])([^"'&\\]*)\1$/.exec(code)?.[2];
    return [
      lines,
      typeof text === 'string' ? `${name}="${text}"` : [`${name}={`, moved(code ?? expressionOf(value!)), '}'],
    ];
  }

  object(branch: Branch, depth: number): AnyCode {
    const hasLines = this.#hasLines && this.#isLong(branch);
    const entries = entriesOf(branch).map(([key, entry]) => this.entry(key, entry, depth + Number(hasLines)));
    if (!hasLines) return { strings: ['{ ', ...entries.slice(1).map(() => ', '), ' }'], values: entries };
    return ['{', entries.map((entry) => [this.#newline(depth + 1), entry, ',']), this.#newline(depth), '}'];
  }

  get #hasLines(): boolean {
    return startsLine(scriptOf(this.near).text, this.near.getStart()) && ts.isObjectLiteralElement(this.near);
  }

  #isLong(entry: Branch | Leaf): boolean {
    if ('keys' in entry) return entry.keys.size > 1 || [...entry.keys.values()].some((inside) => this.#isLong(inside));
    return entry.from !== undefined && (entry.from.getText().includes('\n') || this.#commentsOf(entry.from).length > 0);
  }

  #newline(depth: number): AnyCode {
    return { strings: [`\n${'  '.repeat(depth)}`], values: [] };
  }

  /** The comments that go with a property: those above it, and the one after it. */
  #commentsOf(property: ts.Node | undefined): string[] {
    if (!property || property === this.vacant) return [];
    const { text } = scriptOf(property);
    const tail = lineTailOf(text, rangeOf(property));
    return [...commentsAbove(property), ...(tail ? [tail] : [])]
      .map(({ start, end }) => text.slice(start, end).trim())
      .filter(Boolean);
  }
}

export function commentsAbove(property: ts.Node): Range[] {
  const { text } = scriptOf(property);
  const comments = startsLine(text, property.getStart()) ? ts.getLeadingCommentRanges(text, property.pos) : undefined;
  return (comments ?? []).map(({ pos, end }) => ({ start: pos, end }));
}
