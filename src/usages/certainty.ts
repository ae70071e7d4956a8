import type { ts } from 'ts-morph';
import { inner, isNullish } from '../syntax/nodes.js';
import type { Box } from './box.js';
import { type Join, type Value, agree } from './value.js';

/** Tells, after a trace, whether nothing but the library's value can be where a value is. */
export class Certainty {
  readonly #settled = new Map<object, boolean>();

  /** `valuesAt` gives what the trace has found an expression to hold. */
  constructor(private readonly valuesAt: (node: ts.Node) => Value[]) {}

  readonly of = (value: Value): boolean => {
    if (value.doubt || !value.joins.every(this.#holds)) return false;
    if (!value.isTyped && value.risks.some((risk) => risk())) return false;
    for (let box = value.box; box; box = box.content.box) if (!this.#isUntouched(box)) return false;
    return value.opened.every(this.#isUntouched);
  };

  readonly #holds = (join: Join): boolean =>
    this.#settle(join, () => join.sources()?.every((source) => this.#isLibrary(source, join.value)) ?? false);

  /** Whatever is written to a place that has the library's type has that type too. */
  readonly #isUntouched = ({ content, writes }: Box): boolean =>
    content.isTyped ||
    writes.length === 0 ||
    this.#settle(writes, () => writes.every(({ source, expected }) => source && this.#isLibrary(source, expected)));

  #isLibrary(source: ts.Node, expected: Value): boolean {
    const holdsIt = (node: ts.Node): boolean =>
      this.valuesAt(node).some((value) => agree(value, expected) && this.of(value));
    return isNullish(source) || holdsIt(source) || holdsIt(inner(source));
  }

  /** The questions that are being answered, and the answers that have leant on one of them. */
  #pending: object[] = [];

  /** A question that depends on itself, as in `x = x ?? lib`, holds if all else that it depends on does. */
  #settle(question: object, answer: () => boolean): boolean {
    const known = this.#settled.get(question);
    if (known !== undefined) return known;
    const depth = this.#pending.push(question) - 1;
    this.#settled.set(question, true);
    if (answer()) return true;
    for (const assumed of this.#pending.splice(depth)) if (this.#settled.get(assumed)) this.#settled.delete(assumed);
    this.#settled.set(question, false);
    return false;
  }
}
