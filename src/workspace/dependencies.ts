import { posix } from 'node:path';
import { remember } from '../collections.js';
import { readConfigText } from './json-file.js';
import { DEPENDENCY_FIELDS, type DependencyField, valueAt } from './manifest.js';
import { type Repository, type Workspace, foldersUp } from './repository.js';
import { parseYaml } from './yaml-file.js';

/** One package as one workspace declares it. */
export interface Dependency {
  /** The package's own name. */
  package: string;
  /** The name that code imports it by, which differs under an `npm:` alias. */
  name: string;
  workspace: string;
  field: DependencyField;
  /** As written in the manifest. */
  specifier: string;
  /** What is left once a catalog and an alias are resolved: a range, a tag, or a `file:`, `workspace:` or git source. */
  range: string;
  /** Where a `catalog:` specifier's range is written. */
  catalog?: { file: string; keys: string[] };
}

const cache = new WeakMap<Repository, Dependency[]>();

/** What each workspace declares, in any of the four fields. */
export function dependenciesOf(repository: Repository): Dependency[] {
  return remember(cache, repository, () => {
    const catalogs = new Map<string, unknown>();
    return repository.workspaces.flatMap((workspace) => declaredBy(workspace, repository, catalogs));
  });
}

function declaredBy(workspace: Workspace, repository: Repository, catalogs: Map<string, unknown>): Dependency[] {
  const byName = new Map<string, Dependency>();
  for (const field of DEPENDENCY_FIELDS) {
    for (const [name, specifier] of Object.entries(workspace.manifest[field] ?? {})) {
      if (byName.has(name)) continue;
      const declared = { name, workspace: workspace.path, field, specifier };
      const entry = specifier.startsWith('catalog:') ? findInCatalog(declared, repository, catalogs) : undefined;
      byName.set(name, { ...declared, ...unalias(name, entry?.range ?? specifier), catalog: entry?.catalog });
    }
  }
  return [...byName.values()];
}

function unalias(name: string, specifier: string): { package: string; range: string } {
  // Yarn writes `npm:^1.0.0` for a plain range, and wraps the range of a patched package.
  const patched = /^patch:(?:@[^/]+\/)?[^@]+@([^#]+)#/.exec(specifier)?.[1];
  if (patched) return unalias(name, patched.replace(/%[0-9a-f]{2}/gi, decodeURIComponent));
  if (/^npm:([\^~<>=*]|v?\d+(\.|$))/.test(specifier)) return { package: name, range: specifier.slice(4) };
  const alias = /^npm:((?:@[^/]+\/)?[^@]+)(?:@(.*))?$/.exec(specifier);
  if (alias) return { package: alias[1]!, range: alias[2] ?? '*' };
  const member = /^workspace:((?:@[^/]+\/)?[^@]+)@(.*)$/.exec(specifier);
  return member ? { package: member[1]!, range: `workspace:${member[2]}` } : { package: name, range: specifier };
}

/** pnpm and Yarn keep catalogs in their own files; Bun keeps them in the manifest, at its top or under `workspaces`. */
function findInCatalog(
  { name, specifier, workspace }: Pick<Dependency, 'name' | 'specifier' | 'workspace'>,
  repository: Repository,
  catalogs: Map<string, unknown>,
): { range: string; catalog: Dependency['catalog'] } | undefined {
  const catalog = specifier.slice('catalog:'.length).trim() || 'default';
  const places = [['catalogs', catalog, name], ...(catalog === 'default' ? [['catalog', name]] : [])];
  for (const folder of foldersUp(workspace)) {
    for (const base of ['pnpm-workspace.yaml', '.yarnrc.yml', 'package.json']) {
      const file = posix.join(folder, base);
      const content = remember(catalogs, file, () => {
        if (base === 'package.json') return repository.workspaces.find(({ path }) => path === folder)?.manifest;
        const text = readConfigText(repository.source, file);
        return text && parseYaml(text, file);
      });
      for (const keys of [...places, ...places.map((place) => ['workspaces', ...place])]) {
        const range = valueAt(content, ...keys);
        if (typeof range === 'string') return { range, catalog: { file, keys } };
      }
    }
  }
  return undefined;
}

/** The declaration that an import of `name` in this workspace refers to: its own, else the nearest above it. */
export function declarationFor(repository: Repository, workspace: string, name: string): Dependency | undefined {
  const named = dependenciesOf(repository).filter((dependency) => dependency.name === name);
  return foldersUp(workspace).flatMap((folder) => named.filter((dependency) => dependency.workspace === folder))[0];
}
