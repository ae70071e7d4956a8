import type * as Jsonc from 'jsonc-parser';
import { isRecord } from '../collections.js';
import { loadDependency } from '../installation.js';
import type { Range } from '../syntax/script.js';
import type { JsonPath } from '../workspace/json-file.js';
import { type List, insertIntoList, removeFromList } from './list.js';
import { applySplices, indentationAt, indentationUnit, lineEndingAt } from './text.js';

export function jsonNodeAt(text: string, path: JsonPath): Jsonc.Node | undefined {
  const { parseTree, findNodeAtLocation } = loadDependency<typeof Jsonc>('jsonc-parser');
  const root = parseTree(text, [], { allowTrailingComma: true });
  return root && findNodeAtLocation(root, path);
}

function rangeOf({ offset, length }: Jsonc.Node): Range {
  return { start: offset, end: offset + length };
}

function listOf(node: Jsonc.Node): List {
  return {
    start: node.offset + 1,
    end: node.offset + node.length - 1,
    items: node.children!.map(rangeOf),
    commas: true,
  };
}

function replaceNode(text: string, node: Jsonc.Node, json: string): string {
  const newLine = lineEndingAt(text, node.offset) + indentationAt(text, node.offset);
  return applySplices(text, [{ ...rangeOf(node), text: json.replaceAll('\n', newLine) }]);
}

/** Where the value at a path starts. */
export function offsetInJson(text: string, path: JsonPath): number | undefined {
  return jsonNodeAt(text, path)?.offset;
}

/** Sets one value of JSON with comments, making the objects on its path. Keys that are in order stay in order. */
export function setInJson(text: string, path: JsonPath, value: unknown): string {
  const print = (printed: unknown): string =>
    JSON.stringify(printed, null, text.trim().includes('\n') || text.trim() === '{}' ? indentationUnit(text) : 0);
  const node = jsonNodeAt(text, path);
  if (node) return replaceNode(text, node, print(value));
  const key = path.at(-1);
  if (key === undefined) return `${text}${JSON.stringify(value, null, 2)}\n`;
  const parent = jsonNodeAt(text, path.slice(0, -1));
  const wrapped = typeof key === 'number' ? [value] : { [key]: value };
  const isBare =
    parent?.children?.length === 0 && text.slice(parent.offset + 1, parent.offset + parent.length - 1).trim() === '';
  if (parent?.type !== (isRecord(wrapped) ? 'object' : 'array') || isBare)
    return setInJson(text, path.slice(0, -1), wrapped);
  const list = listOf(parent);
  if (typeof key === 'number') return applySplices(text, insertIntoList(text, list, list.items.length, print(value)));
  const keys = parent.children!.map((property) => String(property.children![0]!.value));
  const isSorted =
    path.length > 1 && keys.every((other, index) => index === 0 || keys[index - 1]!.localeCompare(other, 'en') <= 0);
  const index = isSorted ? keys.filter((other) => other.localeCompare(key, 'en') <= 0).length : keys.length;
  return applySplices(text, insertIntoList(text, list, index, `${JSON.stringify(key)}: ${print(value)}`));
}

/** Removes a key or an item. A path that leads nowhere changes nothing. */
export function removeFromJson(text: string, path: JsonPath): string {
  const node = jsonNodeAt(text, path);
  const item = node?.parent?.type === 'property' ? node.parent : node;
  if (!item?.parent) return text;
  return applySplices(text, removeFromList(text, listOf(item.parent), [item.parent.children!.indexOf(item)]));
}

/** Renames the last key of a path, in its place. */
export function renameInJson(text: string, path: JsonPath, to: string): string {
  const property = jsonNodeAt(text, path)?.parent;
  return property?.type === 'property' ? replaceNode(text, property.children![0]!, JSON.stringify(to)) : text;
}
