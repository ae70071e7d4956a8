import { setInJson, removeFromJson } from '../edit/json.js';
import { ExpectedError } from '../errors.js';
import type { Sides } from '../git/conflicts.js';
import { isRecord } from '../collections.js';
import { parseJson } from '../workspace/json-file.js';

/**
 * Merges a `package.json` key by key. Two upgrades clash there whenever their packages stand on neighbouring lines.
 * Undefined if both sides changed the same value.
 */
export function mergeManifest(texts: Sides<string>): string | undefined {
  let text = texts.ours;

  function merge(path: string[], { base, ours, theirs }: Sides<unknown>): boolean {
    if (isSame(base, theirs) || isSame(ours, theirs)) return true;
    // The order of keys has a meaning in other fields, such as `exports`.
    const isMap = path.length === 0 || (path.length === 1 && /dependencies$/i.test(path[0]!));
    if (isMap && isRecord(base) && isRecord(ours) && isRecord(theirs)) {
      return Object.keys({ ...base, ...theirs }).every((key) =>
        merge([...path, key], { base: base[key], ours: ours[key], theirs: theirs[key] }),
      );
    }
    if (!isSame(base, ours)) return false;
    text = theirs === undefined ? removeFromJson(text, path) : setInJson(text, path, theirs);
    return true;
  }

  try {
    const [base, ours, theirs] = [texts.base, texts.ours, texts.theirs].map((side) => parseJson(side, 'package.json'));
    return merge([], { base, ours, theirs }) ? text : undefined;
  } catch (error) {
    if (error instanceof ExpectedError) return undefined;
    throw error;
  }
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
