import { posix } from 'node:path';
import { findChangesProblem, unknownSet } from '../changes/check-changes.js';
import { type PathSets, expandPath, unknownSetIn } from '../changes/path-sets.js';
import type { Problem } from '../changes/schema.js';
import { parseJson } from '../workspace/json-file.js';
import { parseRange, releaseOf } from '../workspace/versions.js';
import type { Entry, EntryRecord, Registries, Registry } from './entry.js';
import { findProblem, registryError } from './validate.js';

/** What a registry's text holds, checked and with its defaults filled in. */
export function readRegistry(text: string, registry: Registry): Registries {
  const value = parseJson(text, registry.label);
  // The built-in registry is checked by the tests, not at every start.
  const isChecked = registry.origin !== 'built-in';
  const malformed = isChecked && findProblem(value, 'registry');
  if (malformed) throw registryError(malformed, text, registry.label);
  const { updates, groups = [], paths } = value as { updates: EntryRecord[]; groups?: string[][]; paths?: PathSets };
  for (const name of isChecked ? Object.keys(paths ?? {}) : []) {
    const unknown = unknownSetIn(expandPath(`%${name}`, paths!));
    if (unknown) throw registryError({ ...unknownSet(unknown, paths!), path: ['paths', name] }, text, registry.label);
  }
  const entries = updates.map((record): Entry => {
    const version = releaseOf(record.version)!;
    return { ...record, version, id: record.id ?? defaultId({ ...record, version }), registry, paths };
  });
  for (const [index, entry] of isChecked ? entries.entries() : []) {
    const problem = findEntryProblem(entry, entries.slice(0, index));
    if (problem) throw registryError({ ...problem, path: ['updates', index, ...problem.path] }, text, registry.label);
  }
  return { entries, groups };
}

/**
 * `try-lib@2.0.0/fix-sum`, from the module's name without the package and version that it may repeat, else from the
 * description. Ledgers store it, so this rule can never change.
 */
export function defaultId({ package: name, version, implementation, description }: EntryRecord): string {
  const path = implementation
    ?.replaceAll('\\', '/')
    .replace(/\.[cm]?[jt]s$/, '')
    .replace(/\/index$/, '');
  let words = slug(path === undefined ? description : posix.basename(path));
  for (const repeated of path === undefined ? [] : [slug(name), slug(version)]) {
    if (words.startsWith(`${repeated}-`)) words = words.slice(repeated.length + 1);
  }
  return `${name}@${version}/${words}`;
}

function slug(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('-');
}

function findEntryProblem(entry: Entry, earlier: Entry[]): Problem | undefined {
  if (earlier.some(({ id }) => id === entry.id)) {
    return { path: ['id'], message: `an earlier entry also has the id "${entry.id}". Give one of them its own "id".` };
  }
  if (entry.runner && !entry.implementation) return { path: ['runner'], message: '"runner" needs "implementation".' };
  const badRange = Object.entries(entry.requires ?? {}).find(([, range]) => !parseRange(range));
  if (badRange) return { path: ['requires', badRange[0]], message: `"${badRange[1]}" is not a version range.` };
  if (entry.stillWorks !== undefined && !parseRange(entry.stillWorks))
    return { path: ['stillWorks'], message: `"${entry.stillWorks}" is not a version range.` };
  const problem = Array.isArray(entry.changes) ? findChangesProblem(entry.changes, entry.paths ?? {}) : undefined;
  return problem && { ...problem, path: ['changes', ...problem.path] };
}
