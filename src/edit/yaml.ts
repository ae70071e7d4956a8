import type * as Yaml from 'yaml';
import { ExpectedError } from '../errors.js';
import { yaml } from '../workspace/yaml-file.js';
import type { Range } from '../syntax/script.js';
import type { JsonPath } from '../workspace/json-file.js';
import { type List, insertIntoList, removeFromList } from './list.js';
import {
  type Splice,
  applySplices,
  indentationUnit,
  lineEnd,
  lineEndingAt,
  lineStart,
  removalOf,
  startsLine,
} from './text.js';

type Collection = Yaml.YAMLMap.Parsed | Yaml.YAMLSeq.Parsed;

/** One key or item of a collection. */
interface Item extends Range {
  key?: Yaml.ParsedNode;
  value: Yaml.ParsedNode | null;
}

/** The first document of a text. */
export function parseYamlDocument(text: string): Yaml.Document.Parsed {
  const [document = yaml().parseDocument('')] = yaml().parseAllDocuments(text, { merge: true, logLevel: 'silent' });
  const [error] = document.errors;
  if (error)
    throw new ExpectedError(`It is not valid YAML: ${error.message.split('\n')[0]}`, 'Correct it and run again.');
  return document as Yaml.Document.Parsed;
}

/** Where a node's own text ends. The parser's range for a block runs on over the line end. */
function endOf(text: string, node: Yaml.ParsedNode): number {
  const last = yaml().isCollection(node) && !node.flow ? itemsOf(text, node).at(-1) : undefined;
  return last?.end ?? node.range[0] + text.slice(node.range[0], node.range[1]).trimEnd().length;
}

function itemsOf(text: string, collection: Collection): Item[] {
  if (yaml().isMap(collection)) {
    return collection.items.map(({ key, value }) => {
      const isEmpty = !value || value.range[0] === value.range[1];
      return {
        key,
        value,
        start: key.range[0],
        end: isEmpty ? text.indexOf(':', key.range[1]) + 1 : endOf(text, value),
      };
    });
  }
  let position = collection.range[0];
  return collection.items.map((value) => {
    const start = collection.flow ? value.range[0] : position + text.slice(position).search(/(?<=^|^[ \t]*)-(\s|$)/m);
    position = value.range[2];
    return { value, start, end: endOf(text, value) };
  });
}

/** How far a path leads: the last collection on it, the item there if it has one, and the keys that remain. */
function follow(text: string, path: JsonPath): { owner?: Collection; item?: Item; rest: JsonPath } {
  let node = parseYamlDocument(text).contents;
  let found: ReturnType<typeof follow> = { rest: path };
  for (const [depth, key] of path.entries()) {
    if (yaml().isAlias(node)) {
      throw new ExpectedError(
        `${path.slice(0, depth).join('.')} is an alias of &${node.source}.`,
        'Edit it where the anchor is.',
      );
    }
    if (!yaml().isCollection(node)) return found;
    const items = itemsOf(text, node);
    const item = yaml().isSeq(node)
      ? items[Number(key)]
      : items.find((other) => String((other.key as Yaml.Scalar).source) === String(key));
    found = { owner: node, item, rest: path.slice(item ? depth + 1 : depth) };
    if (!item) return found;
    node = item.value;
  }
  return found;
}

function nest(keys: JsonPath, value: unknown): unknown {
  return keys.reduceRight((inner, key) => (typeof key === 'number' ? [inner] : { [key]: inner }), value);
}

function print(value: unknown, text: string, options: Yaml.ToStringOptions = {}): string {
  const indent = indentationUnit(text).length;
  return yaml()
    .stringify(value, { indent, lineWidth: 0, singleQuote: /[:-] '|^ *'/m.test(text) || null, ...options })
    .trimEnd();
}

function inline(value: unknown, text: string, like?: Yaml.ParsedNode | null): string {
  const type =
    yaml().isScalar(like) && like.type?.startsWith('QUOTE') && typeof value === 'string' ? like.type : undefined;
  const options = { collectionStyle: 'flow', blockQuote: false, doubleQuotedAsJSON: true } as const;
  if (typeof value === 'string' && value.includes('\n')) return JSON.stringify(value);
  return print(
    value,
    text,
    type ? { ...options, defaultStringType: type, singleQuote: type === 'QUOTE_SINGLE' } : options,
  );
}

/** Lines of a block, the later ones indented to the column of `offset`. */
function atColumn(text: string, offset: number, block: string): string {
  return block.replaceAll('\n', lineEndingAt(text, offset) + ' '.repeat(offset - lineStart(text, offset)));
}

function flowList(text: string, owner: Collection): List {
  return { start: owner.range[0] + 1, end: owner.range[1] - 1, items: itemsOf(text, owner), commas: true };
}

/** Where the key or item at a path starts. */
export function offsetInYaml(text: string, path: JsonPath): number | undefined {
  return follow(text, path).item?.start;
}

/** Sets one value, making the maps on its path. A string keeps the quotes of the one that it replaces. */
export function setInYaml(text: string, path: JsonPath, value: unknown): string {
  const { owner, item, rest } = follow(text, path);
  const nested = nest(rest, value);
  if (!owner)
    return `${text}${/[^\n]$/.test(text) ? lineEndingAt(text, 0) : ''}${atColumn(text, 0, `${print(nested, text)}\n`)}`;
  return applySplices(text, item ? [replaceValue(text, owner, item, nested)] : append(text, owner, nested));
}

function replaceValue(text: string, owner: Collection, item: Item, value: unknown): Splice {
  const old = item.value;
  const wasInline = old && old.range[0] < old.range[1] && !(yaml().isCollection(old) && !old.flow);
  const isInline = owner.flow || typeof value !== 'object' || value === null || (yaml().isCollection(old) && old.flow);
  if (wasInline && isInline) {
    const code =
      owner.flow && typeof value === 'string' && /[,[\]{}]/.test(value)
        ? JSON.stringify(value)
        : inline(value, text, old);
    return { start: old.range[0], end: item.end, text: code };
  }
  const start = item.key ? text.indexOf(':', item.key.range[1]) : item.start;
  const anchor = old?.anchor ? ` &${old.anchor}` : '';
  const block = owner.flow
    ? `: ${inline(value, text)}`
    : item.key
      ? print({ k: value }, text).slice(1)
      : print([value], text);
  return { start, end: item.end, text: atColumn(text, item.start, block[0] + anchor + block.slice(1)) };
}

function append(text: string, owner: Collection, wrapped: unknown): Splice[] {
  if (Array.isArray(wrapped) !== yaml().isSeq(owner)) {
    throw new ExpectedError(
      'The path takes a list for a map, or a map for a list.',
      'Use numbers for items and strings for keys.',
    );
  }
  if (owner.flow)
    return insertIntoList(text, flowList(text, owner), owner.items.length, inline(wrapped, text).slice(1, -1).trim());
  const last = itemsOf(text, owner).at(-1)!;
  const end = lineEnd(text, last.end);
  return [{ start: end, end, text: atColumn(text, last.start, `\n${print(wrapped, text)}`) }];
}

/** Removes a key or an item. A path that leads nowhere changes nothing. */
export function removeFromYaml(text: string, path: JsonPath): string {
  const { owner, item, rest } = follow(text, path);
  if (!owner || !item || rest.length > 0) return text;
  const items = itemsOf(text, owner);
  const index = items.findIndex(({ start }) => start === item.start);
  if (owner.flow) return applySplices(text, removeFromList(text, flowList(text, owner), [index]));
  // With nothing under it, the key above would be null.
  if (items.length === 1 && path.length > 1) return setInYaml(text, path.slice(0, -1), yaml().isSeq(owner) ? [] : {});
  const whole = { start: item.start, end: lineEnd(text, item.end) };
  const range = startsLine(text, item.start)
    ? removalOf(text, whole)
    : { start: item.start, end: items[index + 1]!.start };
  return applySplices(text, [{ ...range, text: '' }]);
}

/** Renames the last key of a path, in its place. */
export function renameInYaml(text: string, path: JsonPath, to: string): string {
  const { item, rest } = follow(text, path);
  if (!item?.key || rest.length > 0) return text;
  return applySplices(text, [{ start: item.key.range[0], end: item.key.range[1], text: inline(to, text, item.key) }]);
}
