import type * as Jsonc from 'jsonc-parser';
import { ExpectedError } from '../errors.js';
import { loadDependency } from '../installation.js';
import { FALSE_BACKSLASH, decode, hasFalseBackslash } from '../tree/encoding.js';
import type { FileSource } from '../tree/file-source.js';

const MAX_BYTES = 10 * 1024 * 1024;

export type JsonPath = (string | number)[];

/** The text of a manifest or registry, in whatever encoding it is saved. One over 10 MB is refused. */
export function readConfigText(source: FileSource, path: string): string | undefined {
  const stat = source.stat(path);
  if (!stat) return undefined;
  if (stat.size > MAX_BYTES) {
    throw new ExpectedError(`${path} is larger than 10 MB.`, 'Check that it is the right file, or split it.');
  }
  const bytes = source.read(path);
  return bytes && decode(bytes).text;
}

/** Parses JSON that may hold comments and trailing commas. An error names the file, line and column. */
export function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseLeniently(text, path);
  }
}

function parseLeniently(text: string, path: string): unknown {
  const { parse, printParseErrorCode } = loadDependency<typeof Jsonc>('jsonc-parser');
  const errors: Jsonc.ParseError[] = [];
  let value: unknown;
  try {
    value = parse(text, errors, { allowTrailingComma: true });
  } catch (cause) {
    throw new ExpectedError(`${path} is nested too deeply to read.`, 'Check that it is the right file.', { cause });
  }
  const [error] = errors;
  if (!error) return value;
  const cause = printParseErrorCode(error.error).replace(/\B[A-Z]/g, ' $&');
  throw new ExpectedError(
    `${path}:${lineAndColumn(text, error.offset)}: not valid JSON (${cause.toLowerCase()}).`,
    hintFor(text),
  );
}

function hintFor(text: string): string {
  if (/^<{7}/m.test(text)) return 'It holds conflict markers: settle the conflict first.';
  if (text.includes('\0')) return 'It may be UTF-16 with no byte order mark: save it as UTF-8.';
  return hasFalseBackslash(text) ? FALSE_BACKSLASH : 'Correct the JSON and run again.';
}

/** `line:column` of the key or item at `path`, or of the nearest thing around it. */
export function locateInJson(text: string, path: JsonPath): string {
  const { parseTree, findNodeAtLocation } = loadDependency<typeof Jsonc>('jsonc-parser');
  const root = parseTree(text, [], { allowTrailingComma: true });
  for (let length = path.length; root && length >= 0; length--) {
    const node = findNodeAtLocation(root, path.slice(0, length));
    if (node) return lineAndColumn(text, (node.parent?.type === 'property' ? node.parent : node).offset);
  }
  return '1:1';
}

function lineAndColumn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `${lines.length}:${lines.at(-1)!.length + 1}`;
}
