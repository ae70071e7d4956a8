import type { ts } from 'ts-morph';
import type { PendingFinding } from '../../engine/findings.js';
import { isIgnoredAt } from '../../syntax/ignore-comments.js';
import { scriptOf } from '../../syntax/script.js';

/** What an API change means for a place. `unknown` is a place that may be affected and cannot be judged. */
export type BreakKind = 'removed' | 'moved' | 'changed' | 'unknown' | 'deprecated';

export const KINDS: BreakKind[] = ['removed', 'moved', 'changed', 'unknown', 'deprecated'];

export interface Break extends Omit<PendingFinding, 'migration'> {
  kind: BreakKind;
}

/** Collects the places that an upgrade affects, the first word on each. */
export class Breaks {
  readonly #found = new Map<string, Break>();

  constructor(private readonly isWanted: (path: string) => boolean) {}

  add(node: ts.Node, kind: BreakKind, message: string, offset = node.getStart()): void {
    const script = scriptOf(node);
    const key = `${script.path}:${offset}:${kind}`;
    if (!this.isWanted(script.path) || isIgnoredAt(script, offset) || this.#found.has(key)) return;
    this.#found.set(key, { path: script.path, text: script.text, offset, kind, message });
  }

  get all(): Break[] {
    return [...this.#found.values()];
  }
}
