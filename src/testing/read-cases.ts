import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Change } from '../changes/change.js';
import { isRecord } from '../collections.js';
import { ExpectedError } from '../errors.js';
import { casesFolderOf } from '../registry/cases-folder.js';
import { changesOf } from '../registry/entry-files.js';
import type { Entry } from '../registry/entry.js';
import { toRelative } from '../tree/disk.js';
import { decode } from '../tree/encoding.js';
import { parseJson } from '../workspace/json-file.js';

/** Contents by their paths in a case's project. */
export type Files = Map<string, Buffer>;

export type Case = StoredCase | Example;

/** The `example` of one of an entry's changes. */
export interface Example {
  entry: Entry;
  name: string;
  change: Change;
}

/** One case of an entry, by the absolute paths of its parts. Only the input has to exist. */
export interface StoredCase {
  entry: Entry;
  name: string;
  /** For a one-file case, the name that its file has in the project. */
  file?: string;
  input: string;
  output: string;
  findings: string;
  options: string;
}

const FORMAT =
  'A case is <name>.input.<ext> with <name>.output.<ext>, <name>.findings.txt and <name>.options.json, or a folder with input/, output/, findings.txt and options.json.';

/** An entry's examples, and then its cases by name. */
export function casesOf(entry: Entry, all: Entry[]): Case[] {
  const examples = (changesOf(entry) ?? []).flatMap((change, index) =>
    change.example ? { entry, name: `example of change ${index + 1}`, change } : [],
  );
  return [...examples, ...storedCasesOf(entry, all)];
}

/** A file that belongs to no case is an error, since it would check nothing. */
function storedCasesOf(entry: Entry, all: Entry[]): StoredCase[] {
  const folder = casesFolderOf(entry);
  if (!existsSync(folder)) return [];
  const children = listFolder(folder);
  const cases = children.flatMap((child): StoredCase | [] => {
    const [, name, ending] = /^(.+)\.input\.([^/]+)$/.exec(child) ?? [];
    if (existsSync(join(folder, child, 'input')))
      return { entry, name: child, ...partsAt(join(folder, child, '/'), '') };
    return name ? { entry, name, file: `${name}.${ending}`, ...partsAt(join(folder, `${name}.`), `.${ending}`) } : [];
  });
  const known = new Set(cases.flatMap(({ input, output, findings, options }) => [input, output, findings, options]));
  const stray = children
    .flatMap((child) => {
      const path = join(folder, child);
      return known.has(join(path, 'input')) ? listFolder(path).map((part) => join(path, part)) : path;
    })
    .find((path) => !known.has(path) && !all.some((other) => casesFolderOf(other) === path));
  if (stray) throw new ExpectedError(`${toRelative(entry.registry.base, stray)} is part of no case.`, FORMAT);
  const twice = cases.find(({ name }, index) => cases.findIndex((other) => other.name === name) < index);
  if (!twice) return cases;
  throw new ExpectedError(`${entry.id} has two cases called ${twice.name}.`, 'Rename one of them.');
}

function listFolder(folder: string): string[] {
  return readdirSync(folder)
    .filter((child) => /\.(input|output|findings|options)\./.test(child) || !/^\.|^readme\.md$/i.test(child))
    .sort();
}

function partsAt(prefix: string, ending: string): Pick<StoredCase, 'input' | 'output' | 'findings' | 'options'> {
  return {
    input: `${prefix}input${ending}`,
    output: `${prefix}output${ending}`,
    findings: `${prefix}findings.txt`,
    options: `${prefix}options.json`,
  };
}

/** The files of a case's input or output, if it has that part. */
export function readFiles(golden: StoredCase, part: 'input' | 'output'): Files | undefined {
  const path = golden[part];
  if (!existsSync(path)) return undefined;
  if (golden.file) return new Map([[golden.file, readFileSync(path)]]);
  const files = readdirSync(path, { recursive: true, withFileTypes: true })
    .filter((child) => child.isFile() && child.name !== '.DS_Store')
    .map((child) => join(child.parentPath, child.name));
  return new Map(files.sort().map((file) => [toRelative(path, file), readFileSync(file)]));
}

/** The findings that a case expects, one to a line. */
export function readFindings({ findings }: StoredCase): string {
  const lines = existsSync(findings) ? decode(readFileSync(findings)).text.split(/\r?\n/) : [];
  return lines.map((line) => line && `${line}\n`).join('');
}

export function readOptions({ entry, options: file }: StoredCase): Record<string, unknown> {
  if (!existsSync(file)) return {};
  const label = toRelative(entry.registry.base, file);
  const options = parseJson(decode(readFileSync(file)).text, label);
  if (isRecord(options)) return options;
  throw new ExpectedError(`${label} is not a JSON object.`, 'Write it as in { "key": "value" }.');
}
