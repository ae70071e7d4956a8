import { existsSync } from 'node:fs';
import { join } from 'node:path';
import glob from 'fast-glob';
import { isRecord, remember } from '../../collections.js';
import type { Release } from '../releases/release.js';

const DECLARATION = /\.d\.[cm]?ts$/;
const BUILD_FOLDER = /^(dist|lib|esm?|cjs|mjs|umd|src|build|out|types?|typings|tests?|ts\d.*)$/;

const maps = new WeakMap<object, Map<string, string[]> | undefined>();

/** The `exports` of a manifest as subpaths with all the files that each may stand for. Undefined if it has none. */
function exportMap({ manifest }: Release): Map<string, string[]> | undefined {
  return remember(maps, manifest, () => readExports(manifest['exports']));
}

function readExports(exports: unknown): Map<string, string[]> | undefined {
  if (exports === undefined || exports === null) return undefined;
  const targets = (value: unknown): string[] =>
    typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(targets);
  const hasSubpaths = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  const widen = (path: string): string => path.replace(/\/$/, '/*');
  return new Map(
    Object.entries(hasSubpaths ? exports : { '.': exports }).map(([key, value]) => [
      widen(key).slice(1),
      targets(value).map(widen),
    ]),
  );
}

/** What the `*` of a pattern stands for in a text. */
function starIn(pattern: string, text: string): string | undefined {
  const [head, tail] = pattern.split('*') as [string, string?];
  const fits = tail !== undefined && text.length >= pattern.length && text.startsWith(head) && text.endsWith(tail);
  return fits ? text.slice(head.length, text.length - tail.length) : undefined;
}

/** Whether a subpath can be imported, with or without declarations. */
export function hasEntryPoint(release: Release, subpath: string): boolean {
  const map = exportMap(release);
  const exists = (path: string): boolean =>
    ['', '.js', '.mjs', '.cjs', '.json', '.d.ts', '.ts', '/index.js', '/index.d.ts', '/package.json'].some((ending) =>
      [release.folder, release.typesFolder].some((folder) => {
        const file = join(folder, path) + ending;
        return existsSync(file) && (ending !== '' || /\.\w+$/.test(path));
      }),
    );
  if (!map) return subpath === '' || exists(subpath);
  if (map.has(subpath)) return map.get(subpath)!.length > 0;
  const [pattern] = [...map.keys()]
    .filter((key) => starIn(key, subpath) !== undefined)
    .sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  const star = pattern && starIn(pattern, subpath)!;
  const files = star === undefined ? [] : map.get(pattern!)!.map((target) => target.replaceAll('*', () => star));
  return files.some((file) => exists(file) || exists(file.replace(/\.([cm]?)js$/, '.d.$1ts')));
}

/**
 * The subpaths that a release offers, the main one first. Without `exports`, any file can be imported; those at its top
 * count as meant to be.
 */
export function entryPointsOf(release: Release): string[] {
  const map = exportMap(release);
  const find = (...patterns: string[]): string[] =>
    glob.sync(patterns, { cwd: release.typesFolder, ignore: ['**/node_modules'], followSymbolicLinks: false }).sort();
  let files: string[] | undefined;
  const expand = (key: string, targets: string[]): string[] => {
    files ??= find('**/*.d.{ts,mts,cts}').map((file) => `./${file}`);
    const forms = files.flatMap((file) => [file, file.replace(/\.d\.([cm]?)ts$/, '.$1js')]);
    const stars = targets.flatMap((target) => forms.flatMap((file) => starIn(target, file) ?? []));
    // A pattern such as `./*` lets any file be imported, which does not make the build's insides an API.
    const isInside = (star: string): boolean =>
      key === '/*' && BUILD_FOLDER.test(star.split('/')[0]!) && star.includes('/');
    return stars
      .filter((star) => !DECLARATION.test(star) && !isInside(star))
      .map((star) => key.replace('*', () => star));
  };
  const subpaths = map
    ? [...map].flatMap(([key, targets]) => (key.includes('*') ? expand(key, targets) : key))
    : find('*.d.ts', '*/index.d.ts', '*/package.json')
        .map((file) => file.split('/')[0]!.replace(DECLARATION, ''))
        .filter((name) => name !== 'index' && !BUILD_FOLDER.test(name))
        .map((name) => `/${name}`);
  const isPublic = (subpath: string): boolean => !/\/(_|internals?(\/|$))|\.json$/.test(subpath);
  return [...new Set(['', ...subpaths])].filter((subpath) => isPublic(subpath) && hasEntryPoint(release, subpath));
}

/** Whether `require` has no build of the release to load. */
export function isEsmOnly({ manifest }: Pick<Release, 'manifest'>): boolean {
  const builds = JSON.stringify(manifest['exports'] ?? manifest['main'] ?? '');
  return manifest['type'] === 'module' && !/"require"|\.cjs"/.test(builds);
}
