import { isRecord } from '../collections.js';
import { jsonNodeAt, removeFromJson, setInJson } from '../edit/json.js';
import { insertIntoList } from '../edit/list.js';
import { applySplices, indentationUnit, startsLine } from '../edit/text.js';
import { compare } from '../tree/compare.js';
import type { JsonPath } from '../workspace/json-file.js';

type Json = Record<string, unknown>;

/**
 * Turns the text of the value `before` into that of `after` with few edits. Keys come out in the order of `after`, which
 * matters in a manifest's `exports`.
 */
export function patchJson(text: string, before: unknown, after: unknown, path: JsonPath = []): string {
  if (JSON.stringify(before) === JSON.stringify(after)) return text;
  if (Array.isArray(before) && Array.isArray(after)) return patchArray(text, before, after, path);
  return isRecord(before) && isRecord(after) ? patchObject(text, before, after, path) : setInJson(text, path, after);
}

function patchArray(original: string, before: unknown[], after: unknown[], path: JsonPath): string {
  const print = (items: unknown[]): string[] => items.map((item) => JSON.stringify(item));
  let text = original;
  for (const { start, end, newStart, newEnd } of compare(print(before), print(after)).reverse()) {
    const paired = Math.min(end - start, newEnd - newStart);
    for (let index = 0; index < newEnd - newStart; index++) {
      const [at, value] = [start + index, after[newStart + index]];
      text =
        index < paired ? patchJson(text, before[at], value, [...path, at]) : insert(text, path, { index: at, value });
    }
    for (let at = end - 1; at >= start + paired; at--) text = removeFromJson(text, [...path, at]);
  }
  return text;
}

function patchObject(original: string, before: Json, after: Json, path: JsonPath): string {
  const [old, keys] = [Object.keys(before), Object.keys(after)];
  const gone = compare(old, keys).flatMap(({ start, end }) => old.slice(start, end));
  // Removing every key first would lose the layout of the object.
  const last = gone.length === old.length ? gone.find((key) => !keys.includes(key)) : undefined;
  const remove = (text: string, key: string): string => {
    const shorter = removeFromJson(text, [...path, key]);
    return shorter === text ? text : remove(shorter, key);
  };
  let text = gone.filter((key) => key !== last).reduce(remove, original);
  for (const [position, key] of keys.entries()) {
    const present = jsonNodeAt(text, path)!.children!.map((property) => property.children![0]!.value as string);
    // Of two equal keys the last counts, but edits reach the first.
    if (
      present.indexOf(key) !== present.lastIndexOf(key) &&
      JSON.stringify(before[key]) !== JSON.stringify(after[key])
    ) {
      text = remove(text, key);
      text = setInJson(text, [...path, key], after[key]);
    } else if (present.includes(key)) text = patchJson(text, before[key], after[key], [...path, key]);
    else
      text = insert(text, path, {
        index: position === 0 ? 0 : present.indexOf(keys[position - 1]!) + 1,
        key,
        value: after[key],
      });
  }
  return last === undefined ? text : remove(text, last);
}

function insert(
  text: string,
  path: JsonPath,
  { index, key, value }: { index: number; key?: string; value: unknown },
): string {
  const { offset, length, children = [] } = jsonNodeAt(text, path)!;
  if (children.length === 0) return setInJson(text, [...path, key ?? 0], value);
  const items = children.map((child) => ({ start: child.offset, end: child.offset + child.length }));
  const json = JSON.stringify(value, null, startsLine(text, items[0]!.start) ? indentationUnit(text) : 0);
  const list = { start: offset + 1, end: offset + length - 1, items, commas: true };
  return applySplices(
    text,
    insertIntoList(text, list, index, key === undefined ? json : `${JSON.stringify(key)}: ${json}`),
  );
}
