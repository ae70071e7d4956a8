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
  content: unknown;
}

/** By text, since the commits that are asked for a start version mostly have the same catalogs as the disk. */
const parsed = new Map<string, unknown>();

/** The files in and above a workspace that may hold its catalogs, nearest first. */
export function catalogsAbove({ source, workspaces }: Repository, workspace: string): Catalogs[] {
  return foldersUp(workspace).flatMap((folder) =>
    CATALOG_FILES.flatMap((base) => {
      const file = posix.join(folder, base);
      const text = base === 'package.json' ? undefined : readConfigText(source, file);
      const manifest = base === 'package.json' && workspaces.find(({ path }) => path === folder)?.manifest;
      const content = text ? remember(parsed, text, () => parseYaml(text, file)) : manifest;
      return content ? { file, content } : [];
    }),
  );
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
      const range = valueAt(content, ...keys);
      if (typeof range === 'string') return { range, catalog: { file, keys } };
    }
  }
  return undefined;
}
