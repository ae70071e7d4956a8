import { loadDependency } from '../installation.js';
import { compare } from '../tree/compare.js';

/**
 * What a once-only migration did to one file, as digests: enough to know its input and its output again, and nothing
 * that gives the code away. Layout, quotes, commas and semicolons do not count, so a formatter changes none of it.
 */
export interface Trace {
  path: string;
  before: string;
  after: string;
  /** The digests of the lines that it took out and put in, in order, with spaces between them. */
  removed: string;
  added: string;
}

export function digestOf(text: string): string {
  const { createHash } = loadDependency<typeof import('node:crypto')>('node:crypto');
  const bare = text.replace(/[\s,;]+/g, '').replaceAll('"', "'");
  return createHash('sha256').update(bare).digest('base64url').slice(0, 8);
}

export function lineDigests(text: string): string[] {
  return text.split('\n').map(digestOf);
}

export function digestsIn(list: string): string[] {
  return list.split(' ').filter(Boolean);
}

export function traceOf(path: string, before: string, after: string): Trace {
  const [old, next] = [lineDigests(before), lineDigests(after)];
  const [removed, added] = changedLines(old, next);
  const list = (digests: string[], indices: number[]): string => indices.map((index) => digests[index]).join(' ');
  return {
    path,
    before: digestOf(before),
    after: digestOf(after),
    removed: list(old, removed),
    added: list(next, added),
  };
}

/** The indices of the lines that differ, on each side. Two lines that trade their contents have both changed. */
export function changedLines(old: string[], next: string[]): [number[], number[]] {
  const range = (start: number, end: number): number[] =>
    Array.from({ length: end - start }, (_, index) => start + index);
  const hunks = compare(old, next);
  const [removed, added] = [
    hunks.flatMap(({ start, end }) => range(start, end)),
    hunks.flatMap(({ newStart, newEnd }) => range(newStart, newEnd)),
  ];
  const inPlace =
    old.length === next.length ? range(0, old.length).filter((index) => old[index] !== next[index]) : undefined;
  return inPlace && inPlace.length <= removed.length + added.length ? [inPlace, inPlace] : [removed, added];
}

export function isTrace(value: unknown): value is Trace {
  return ['path', 'before', 'after', 'removed', 'added'].every(
    (key) => typeof (value as Record<string, unknown> | null)?.[key] === 'string',
  );
}
