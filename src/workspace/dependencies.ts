import { groupBy, remember } from '../collections.js';
import { type Catalogs, catalogsAbove, findInCatalogs } from './catalogs.js';
import { DEPENDENCY_FIELDS, type DependencyField } from './manifest.js';
import { type Repository, type Workspace, foldersUp } from './repository.js';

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
  /** Set where it is known to be no local package without a look at `range`. */
  isFromRegistry?: boolean;
  /** Where a `catalog:` specifier's range is written. */
  catalog?: { file: string; keys: string[] };
}

const cache = new WeakMap<Repository, Dependency[]>();
const byName = new WeakMap<Repository, Map<string, Dependency[]>>();

/** What each workspace declares, in any of the four fields. */
export function dependenciesOf(repository: Repository): Dependency[] {
  return remember(cache, repository, () =>
    repository.workspaces.flatMap((workspace) => declaredBy(workspace, repository)),
  );
}

function declaredBy(workspace: Workspace, repository: Repository): Dependency[] {
  const declared = new Map<string, Dependency>();
  let catalogs: Catalogs[] | undefined;
  for (const field of DEPENDENCY_FIELDS) {
    for (const [name, specifier] of Object.entries(workspace.manifest[field] ?? {})) {
      if (declared.has(name)) continue;
      const written = { name, workspace: workspace.path, field, specifier };
      declared.set(
        name,
        specifier.startsWith('catalog:')
          ? fromCatalog(written, (catalogs ??= catalogsAbove(repository, workspace.path)))
          : { ...written, ...unalias(name, specifier) },
      );
    }
  }
  return [...declared.values()];
}

/** Loading the YAML parser is a tenth of a short command, so it waits until a range is asked for, if nothing else needs it. */
function fromCatalog(written: Omit<Dependency, 'package' | 'range'>, catalogs: Catalogs[]): Dependency {
  const { name, specifier } = written;
  const entry = (): ReturnType<typeof findInCatalogs> => findInCatalogs(catalogs, name, specifier);
  if (!catalogs.every(({ holdsOnlyRanges }) => holdsOnlyRanges)) {
    const { range = specifier, catalog } = entry() ?? {};
    return { ...written, ...unalias(name, range), catalog };
  }
  return {
    ...written,
    package: name,
    isFromRegistry: true,
    get range() {
      return entry()?.range ?? specifier;
    },
    get catalog() {
      return entry()?.catalog;
    },
  };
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

/** The declaration that an import of `name` in this workspace refers to: its own, else the nearest above it. */
export function declarationFor(repository: Repository, workspace: string, name: string): Dependency | undefined {
  const all = remember(byName, repository, () => groupBy(dependenciesOf(repository), (dependency) => dependency.name));
  const named = all.get(name) ?? [];
  return foldersUp(workspace).flatMap((folder) => named.filter((dependency) => dependency.workspace === folder))[0];
}
