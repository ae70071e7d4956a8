import { posix } from 'node:path';
import { remember } from '../collections.js';
import { readConfigText } from './json-file.js';
import { valueAt } from './manifest.js';
import { type Repository, foldersUp } from './repository.js';
import { parseYaml } from './yaml-file.js';

/** pnpm and Yarn keep catalogs in their own files; Bun keeps them in the manifest, at its top or under `workspaces`. */
export const CATALOG_FILES: string[] = ['pnpm-workspace.yaml', '.yarnrc.yml', 'package.json'];

/** A file that may hold catalogs. */
export interface Catalogs {
  file: string;
  /** Whether its text shows that it has no alias and no local package. */
  holdsOnlyRanges: boolean;
  content(): unknown;
}

const OTHER_SOURCE = /\b(npm|file|link|portal|patch|workspace):|\.\.?\//;

/** By text, since the commits that are asked for a start version mostly have the same catalogs as the disk. */
const parsed = new Map<string, unknown>();

/** The files in and above a workspace that may hold its catalogs, nearest first. */
export function catalogsAbove({ source, workspaces }: Repository, workspace: string): Catalogs[] {
  const open = (folder: string, base: string): Catalogs | undefined => {
    const file = posix.join(folder, base);
    if (base !== 'package.json') {
      const text = readConfigText(source, file);
      const content = (): unknown => remember(parsed, text, () => parseYaml(text!, file));
      return text ? { file, holdsOnlyRanges: !OTHER_SOURCE.test(text), content } : undefined;
    }
    const manifest = workspaces.find(({ path }) => path === folder)?.manifest;
    const hasCatalog = ['catalog', 'catalogs'].some(
      (key) => valueAt(manifest, key) ?? valueAt(manifest, 'workspaces', key),
    );
    return hasCatalog ? { file, holdsOnlyRanges: false, content: () => manifest } : undefined;
  };
  return foldersUp(workspace).flatMap((folder) => CATALOG_FILES.flatMap((base) => open(folder, base) ?? []));
}

/** The range that a `catalog:` specifier stands for, and where it is written. */
export function findInCatalogs(
  catalogs: Catalogs[],
  name: string,
  specifier: string,
): { range: string; catalog: { file: string; keys: string[] } } | undefined {
  const catalog = specifier.slice('catalog:'.length).trim() || 'default';
  const own = [['catalogs', catalog, name], ...(catalog === 'default' ? [['catalog', name]] : [])];
  const places = [...own, ...own.map((keys) => ['workspaces', ...keys])];
  for (const { file, content } of catalogs) {
    for (const keys of places) {
      const range = valueAt(content(), ...keys);
      if (typeof range === 'string') return { range, catalog: { file, keys } };
    }
  }
  return undefined;
}
