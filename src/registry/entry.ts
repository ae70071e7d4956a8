import type { Change, SearchFields } from '../changes/change.js';
import type { PathSets } from '../changes/path-sets.js';

/** A record of a registry, as it is written. */
export interface EntryRecord {
  package: string;
  version: string;
  description: string;
  implementation?: string;
  changes?: Change[] | string;
  defaults?: SearchFields;
  id?: string;
  repeatable?: boolean;
  optional?: boolean;
  stillWorks?: string;
  requires?: Record<string, string>;
  formerly?: string;
  mentions?: string[];
  schema?: Record<string, unknown>;
  docs?: string;
  notes?: string[];
  runner?: 'jscodeshift' | 'nx';
}

export interface Registry {
  origin: 'project' | 'dependency' | 'built-in';
  /** The absolute path of the file. */
  file: string;
  /** How messages name the file. */
  label: string;
  /** The second place to look for an entry's files: the project's root, or the folder of the package that ships it. */
  base: string;
  /** The package that ships it, for a dependency's registry. */
  owner?: string;
}

/** A record with its defaults filled in. `version` is a release. */
export interface Entry extends EntryRecord {
  id: string;
  registry: Registry;
  /** The sets of paths that its registry names. */
  paths?: PathSets;
}

/** What one registry holds, or several together. */
export interface Registries {
  entries: Entry[];
  /** The packages that are upgraded together. A name may hold `*`. */
  groups: string[][];
}
