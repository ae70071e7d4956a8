import type { ts } from 'ts-morph';
import type { Value } from './value.js';

/** Something that is put where a library's value was. It does no harm if the trace finds `expected` in it. */
export interface Write {
  /** Undefined where it cannot be seen. */
  source: ts.Node | undefined;
  expected: Value;
}

/**
 * A place of the project's that holds a library's value: a member, an item, or the result of a function. Other code can
 * put something else there, under any name that the holder has:
 *
 *     const jobs = [getJob()];
 *     const same = jobs;
 *     same.push(mine);
 *
 * The trace comes by all those names, and notes each write. What is taken out is certain only if all of them are harmless.
 */
export class Box {
  /** The wraps from here inwards, as one string. */
  readonly shape: string;
  #writes: Write[] = [];
  #mergedInto: Box | undefined;

  constructor(
    key: string,
    readonly content: Value,
    /** False where the trace cannot tell if code that it does not see writes here, as for a class or a function. */
    readonly isLiteral: boolean,
  ) {
    this.shape = `${key} ${content.box?.shape ?? ''}`;
  }

  get writes(): Write[] {
    return this.#root().#writes;
  }

  /** Two holders have reached one place, which is followed once. So a write that is found beyond it may be to either. */
  merge(other: Box): void {
    const [own, theirs] = [this.#root(), other.#root()];
    if (own === theirs) return;
    theirs.#mergedInto = own;
    for (const write of theirs.#writes) own.#writes.push(write);
    theirs.#writes = [];
    if (other.content.box) this.content.box?.merge(other.content.box);
  }

  #root(): Box {
    let root: Box | undefined = this.#mergedInto;
    while (root && root.#mergedInto) root = root.#mergedInto;
    return (this.#mergedInto = root) ?? this;
  }
}
