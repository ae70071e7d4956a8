import { type Change, listOf } from './change.js';
import type { Form } from './kind.js';
import { kindOf } from './kinds/index.js';

type Placed = Form & { module: string };

/** Whether nothing that the `later` changes write could be taken for something that one of `changes` rewrites. */
export function areRepeatable(changes: Change[], later: Change[], name: string): boolean {
  const formsOf = (change: Change, side: 'old' | 'next'): Placed[] =>
    (kindOf(change).forms?.(change)[side] ?? []).flatMap((form) =>
      listOf(form.module ?? change.module ?? name).map((module) => ({ ...form, module })),
    );
  const written = later.flatMap((change) => formsOf(change, 'next'));
  return changes
    .flatMap((change) => formsOf(change, 'old'))
    .every((old) => !written.some((next) => couldMatch(old, next)));
}

function couldMatch(old: Placed, next: Placed): boolean {
  if (next.detail) return old.admits?.(next.detail) === true;
  const within = (inner: Placed, outer: Placed): boolean =>
    outer.steps.length === 0 && inner.module.startsWith(`${outer.module}/`);
  // Renaming `lib` to `lib/next` leaves what is already under `lib/next` alone.
  if (old.module !== next.module) return within(old, next) || (within(next, old) && next.steps.length > 0);
  if (old.steps.length === 0) return true;
  const fits = (step: string, other: string | undefined): boolean =>
    step === other || (other !== undefined && [step, other].includes('*'));
  const isStart = next.steps.every((step, index) => fits(step, old.steps[index]));
  return isStart && (!next.isExact || next.steps.length === old.steps.length);
}
