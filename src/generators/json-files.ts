import { ExpectedError } from '../errors.js';
import type { Tree } from '../tree/tree.js';
import { parseJson } from '../workspace/json-file.js';
import { patchJson } from './patch-json.js';
import { readText, writeText } from './tree-text.js';

/** Reads JSON, which may hold comments and trailing commas. */
export function readJson<Value = Record<string, unknown>>(tree: Tree, path: string): Value {
  return parseJson(readText(tree, path), path) as Value;
}

/** Makes a file hold a value. If it holds JSON already, only what differs is rewritten. */
export function writeJson<Value>(tree: Tree, path: string, value: Value): void {
  const json = JSON.stringify(value, null, 2) as string | undefined;
  if (json === undefined || value instanceof Promise) {
    throw new ExpectedError(
      `There is no JSON value to write to ${path}.`,
      'An updater returns the new value, and is not async.',
    );
  }
  const text = tree.isFile(path) ? readText(tree, path) : '';
  const old = tryParse(text, path);
  writeText(tree, path, old === undefined ? `${json}\n` : patchJson(text, old, JSON.parse(json)));
}

/** Replaces a file's value by what `updater` returns. Comments and layout stay wherever the value does. */
export function updateJson<Value = Record<string, unknown>, Updated = Value>(
  tree: Tree,
  path: string,
  updater: (value: Value) => Updated,
): void {
  writeJson(tree, path, updater(readJson<Value>(tree, path)));
}

function tryParse(text: string, path: string): unknown {
  try {
    return parseJson(text, path);
  } catch {
    return undefined;
  }
}
