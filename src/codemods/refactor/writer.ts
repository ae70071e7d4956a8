import { styleOf } from '../../edit/style.js';
import { indentationAt, lineEndingAt, skipTrivia, startsLine } from '../../edit/text.js';
import type { Range, Script } from '../../syntax/script.js';
import { reindent } from '../reindent.js';

/** Writes lines of code that take the place of some other code, in its indentation and the file's style. */
export class Writer {
  readonly semicolon: string;
  readonly #lines: string[] = [];
  readonly #unit: string;
  readonly #margin: string;
  readonly #ending: string;

  constructor(
    readonly script: Script,
    readonly range: Range,
  ) {
    ({ semicolon: this.semicolon, indentation: this.#unit } = styleOf(script.file));
    this.#margin = indentationAt(script.text, range.start);
    this.#ending = lineEndingAt(script.text, range.start);
  }

  line(depth: number, text: string): void {
    this.#lines.push(text && this.#indentation(depth) + text);
  }

  /** Existing code, for a line at `depth`. */
  moved({ start, end }: Range, depth: number): string {
    const { text, file } = this.script;
    const code = text.slice(start, end);
    const first = start + Math.max(0, code.search(/\S/));
    // Code that starts after a brace has a comment there, and its level is that of the next line.
    const model = startsLine(text, first) || skipTrivia(text, first) >= end ? first : skipTrivia(text, first);
    const old = indentationAt(text, model).length;
    const trimmed = { start: first, end: first + code.trim().length };
    return reindent(file, trimmed, this.#ending, (blanks) => this.#indentation(depth) + blanks.slice(old));
  }

  /** The semicolon for the last line: the file's, or one that keeps it from running on into what follows. */
  get lastSemicolon(): string {
    const { text } = this.script;
    const next = skipTrivia(text, this.range.end);
    const sharesLine = !text.slice(this.range.end, next).includes('\n') && /[^};]/.test(text[next] ?? ';');
    return sharesLine || /[([`+\-/<]/.test(text[next] ?? '') ? ';' : this.semicolon;
  }

  toString(): string {
    return this.#lines.join(this.#ending).trimStart();
  }

  #indentation(depth: number): string {
    return this.#margin + this.#unit.repeat(depth);
  }
}
