interface ChangeBase {
  /** Defaults to the entry's package. */
  module?: string;
}

/** One declarative step. `of` is a path from an export, in which `()` stands for what a call or `new` gives. */
export type Change<Of = string> = ChangeBase &
  (
    | { kind: 'renameExport'; from: string; to: string }
    | { kind: 'moveExport'; name: string; to: string; as?: string }
    | { kind: 'renameModule'; from: string; to: string }
    | { kind: 'renameMember'; of: Of; from: string; to: string }
    | { kind: 'renameOption'; of: Of; argument: number; from: string; to: string }
    | { kind: 'renameProp'; of: Of; from: string; to: string }
    | { kind: 'rewriteArguments'; of: Of; from: string[]; to: string[] }
    | { kind: 'report'; of: Of; message: string }
  );

/** In a migration's own code, `of` may be several paths, which are traced together. */
export type WideChange = Change<string | readonly string[]>;

export type ChangeOf<Kind extends Change['kind']> = Extract<WideChange, { kind: Kind }>;

/** A record of a registry, as it is written. */
export interface EntryRecord {
  package: string;
  version: string;
  description: string;
  implementation?: string;
  changes?: Change[] | string;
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
}

/** What one registry holds, or several together. */
export interface Registries {
  entries: Entry[];
  /** The packages that are upgraded together. A name may hold `*`. */
  groups: string[][];
}
