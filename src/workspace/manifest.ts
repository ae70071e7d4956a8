import { isRecord } from '../collections.js';
import { ExpectedError } from '../errors.js';
import type { FileSource } from '../tree/file-source.js';
import { locateInJson, parseJson, readConfigText } from './json-file.js';

/** In the order in which they decide a version: a peer range is usually wider than what the code is developed on. */
export const DEPENDENCY_FIELDS = [
  'dependencies',
  'devDependencies',
  'optionalDependencies',
  'peerDependencies',
] as const;

export type DependencyField = (typeof DEPENDENCY_FIELDS)[number];

/** A `package.json`. Only the dependency fields are checked; the rest is as the user wrote it. */
export type Manifest = Partial<Record<DependencyField, Record<string, string>>> & Record<string, unknown>;

export function readManifest(source: FileSource, path: string): Manifest | undefined {
  const text = readConfigText(source, path);
  return text === undefined ? undefined : parseManifest(text, path);
}

export function parseManifest(text: string, path: string): Manifest {
  const manifest = parseJson(text, path);
  if (!isRecord(manifest)) throw new ExpectedError(`${path} is not a JSON object.`, 'Correct it and run again.');
  for (const field of DEPENDENCY_FIELDS) {
    const ranges = manifest[field] ?? {};
    if (isRecord(ranges) && Object.values(ranges).every((range) => typeof range === 'string')) continue;
    throw new ExpectedError(
      `${path}:${locateInJson(text, [field])}: "${field}" must map each package to a version range.`,
      'Write it as in { "some-package": "^1.0.0" }.',
    );
  }
  return manifest as Manifest;
}

/** The strings of a list, or none if the value is no list. */
export function stringsOf(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : [];
}

/** What lies at a path of keys inside parsed JSON or YAML. */
export function valueAt(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (isRecord(inner) && Object.hasOwn(inner, key) ? inner[key] : undefined), value);
}
