import { groupBy } from '../collections.js';
import type { Form } from './places.js';

/** One way to read a place: as this form, from one word up to another. */
export interface Candidate {
  place: number;
  form: Form;
  from: number;
  to: number;
  weight: number;
}

/** The candidates that are part of a heaviest chain. */
export function bestOf(candidates: Candidate[], first: number, last: number): Candidate[] {
  const rows = [...groupBy(candidates, ({ place }) => place).values()];
  const forward = heaviest(rows, last - first, ({ from, to }) => [from - first, to - first]);
  const backward = heaviest(rows.toReversed(), last - first, ({ from, to }) => [last - to, last - from]);
  const total = (candidate: Candidate): number => forward.get(candidate)! + backward.get(candidate)! - candidate.weight;
  const most = candidates.reduce((highest, candidate) => Math.max(highest, total(candidate)), 0);
  return candidates.filter((candidate) => total(candidate) === most);
}

/** The weight of the heaviest chain that ends in each candidate, taking at most one from each row. */
function heaviest(
  rows: Candidate[][],
  length: number,
  spanOf: (candidate: Candidate) => [number, number],
): Map<Candidate, number> {
  const weights = new Map<Candidate, number>();
  // A Fenwick tree of the heaviest chain that ends at or before each word.
  const tree = new Float64Array(length + 2);
  const upTo = (at: number): number => (at > 0 ? Math.max(tree[at]!, upTo(at & (at - 1))) : 0);
  for (const row of rows) {
    for (const candidate of row) weights.set(candidate, upTo(spanOf(candidate)[0]) + candidate.weight);
    for (const candidate of row) {
      for (let at = spanOf(candidate)[1]; at > 0 && at <= length; at += at & -at)
        tree[at] = Math.max(tree[at]!, weights.get(candidate)!);
    }
  }
  return weights;
}
