import { ExpectedError } from '../errors.js';
import type { Tree } from '../tree/tree.js';
import { parseJson } from '../workspace/json-file.js';
import { offsetInJson, removeFromJson, renameInJson, setInJson } from './json.js';
import { offsetInYaml, parseYamlDocument, removeFromYaml, renameInYaml, setInYaml } from './yaml.js';

/** Keys and, for arrays, indices. */
export type DataPath = (string | number)[];

/** A JSON or YAML file of the tree. Each change is written at once, and touches only its own lines. */
export interface DataFile {
  /** The file's present content. Undefined if there is no such file. */
  readonly value: unknown;
  /** The value at a path, or undefined. */
  get(path: DataPath): unknown;
  /** Where a value is in the file, for `report`. */
  placeOf(path: DataPath): { path: string; line: number; column: number };
  /** Sets a value, making the file and the objects on its path. An index past the end appends. */
  set(path: DataPath, value: unknown): void;
  /** A path that leads nowhere changes nothing. */
  remove(path: DataPath): void;
  /** Renames the path's last key in its place. It is an error if the new key is there too. */
  rename(path: DataPath, to: string): void;
}

interface Format {
  parse(text: string, path: string): unknown;
  locate(text: string, path: DataPath): number | undefined;
  set(text: string, path: DataPath, value: unknown): string;
  remove(text: string, path: DataPath): string;
  rename(text: string, path: DataPath, to: string): string;
}

/** Opens JSON, with or without comments and trailing commas, for edits that keep its comments and layout. */
export function editJson(tree: Tree, path: string): DataFile {
  return open(tree, path, {
    parse: parseJson,
    locate: offsetInJson,
    set: setInJson,
    remove: removeFromJson,
    rename: renameInJson,
  });
}

/** Opens the first document of a YAML file for edits that keep its comments, anchors and layout. */
export function editYaml(tree: Tree, path: string): DataFile {
  const parse = (text: string): unknown => parseYamlDocument(text).toJS();
  return open(tree, path, {
    parse,
    locate: offsetInYaml,
    set: setInYaml,
    remove: removeFromYaml,
    rename: renameInYaml,
  });
}

/** Opens a file as JSON or as YAML, by its ending or else its first character. Undefined if it is missing or cannot be parsed. */
export function openData(tree: Tree, path: string): DataFile | undefined {
  const isJson =
    /\.json[c5]?$/.test(path) || (!/\.ya?ml$/.test(path) && /^\ufeff?\s*[{[/]/.test(tree.read(path, 'utf8') ?? ''));
  const file = isJson ? editJson(tree, path) : editYaml(tree, path);
  try {
    return file.value === undefined ? undefined : file;
  } catch (error) {
    if (error instanceof ExpectedError) return undefined;
    throw error;
  }
}

function open(tree: Tree, file: string, format: Format): DataFile {
  function withText<Result>(use: (text: string) => Result): Result {
    try {
      // Nx's tree leaves the byte order mark in.
      return use((tree.read(file, 'utf8') ?? '').replace(/^\ufeff/, ''));
    } catch (error) {
      if (!(error instanceof ExpectedError) || error.message.startsWith(file)) throw error;
      throw new ExpectedError(`${file}: ${error.message}`, error.hint);
    }
  }
  const get = (path: DataPath): unknown =>
    path.reduce(
      (value, key) =>
        typeof value === 'object' && value !== null && Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined,
      withText((text) => (text.trim() === '' ? undefined : format.parse(text, file))),
    );
  const change = (transform: (text: string) => string): void => tree.write(file, withText(transform));
  return {
    get value() {
      return get([]);
    },
    get,
    placeOf(path) {
      const lines = withText((text) => text.slice(0, format.locate(text, path) ?? 0).split('\n'));
      return { path: file, line: lines.length, column: lines.at(-1)!.length + 1 };
    },
    set(path, value) {
      if (value === undefined) return this.remove(path);
      if (JSON.stringify(get(path)) !== JSON.stringify(value)) change((text) => format.set(text, path, value));
    },
    remove(path) {
      if (get(path) !== undefined) change((text) => format.remove(text, path));
    },
    rename(path, to) {
      if (get(path) === undefined || path.at(-1) === to) return;
      if (get([...path.slice(0, -1), to]) !== undefined) {
        throw new ExpectedError(`${file} has both "${path.at(-1)}" and "${to}".`, 'Remove one of them and run again.');
      }
      change((text) => format.rename(text, path, to));
    },
  };
}
