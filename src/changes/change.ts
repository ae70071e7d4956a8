import type { ValueKind } from '../syntax/value-kind.js';

/** One item, or several. */
export type Some<Item> = Item | readonly Item[];

/** How a change finds its usages. An entry's `defaults` hold for each of its changes. */
export interface SearchFields {
  /** Defaults to the entry's package. */
  module?: Some<string>;
  /** The default export and the module are one thing, as in CommonJS. Default: what the installed package shows. */
  interop?: boolean;
  /** When a value that goes out of sight is a finding. */
  escapes?: 'always' | 'mentioned' | 'never';
  /** The default export of `lib/Modal` counts as `Modal`. */
  subpaths?: boolean;
  /** An export that is the whole module again, such as zod's `z`. */
  namespace?: string;
  /** Paths start at globals of their first names too, such as a test runner's `expect`. */
  global?: boolean;
}

/** What a hole of a pattern must be: a value that a path leads to, or one of these kinds. */
export interface Guard {
  of?: Some<string>;
  is?: Some<ValueKind>;
  /** Leaves a place of which that cannot be told to the later changes, instead of reporting it. */
  unknown?: 'skip';
}

export interface RewriteRule {
  from: string;
  to?: string;
  report?: string;
  /** Ends the finding at a place that cannot be rewritten. Default: the two patterns. */
  advice?: string;
  where?: Record<string, Guard>;
  /** The modules of the free names that are not the package's. */
  imports?: Record<string, string>;
}

/** What becomes of one key. */
export interface KeyRule {
  /** A new name; after `/`, a path from the root. */
  to?: string;
  /** Code around `$v`. */
  value?: string;
  values?: Record<string, string | number | boolean | null>;
  remove?: boolean;
  /** The keys beside it that move into it. */
  gather?: readonly string[];
  /** Set if it is missing. */
  default?: unknown;
  report?: string;
}

export interface KeyRules {
  keys: Record<string, KeyRule>;
  imports?: Record<string, string>;
}

/** One declarative step. `of` is a path from an export, in which `()` stands for what a call or `new` gives. */
export type Change<Of = Some<string>> = SearchFields & { example?: readonly [before: string, after: string] } & (
    | { kind: 'renameExport'; from: string; to: string; keepsMembers?: boolean }
    | { kind: 'moveExport'; name: string; to: string; as?: string }
    | { kind: 'renameModule'; from: string; to: string }
    | { kind: 'renameMember'; of: Of; from: string; to: string }
    | { kind: 'renameOption'; of: Of; argument: number; from: string; to: string }
    | { kind: 'renameProp'; of: Of; from: string; to: string }
    | { kind: 'rewriteArguments'; of: Of; from: string[]; to: string[] }
    | { kind: 'report'; of: Of; message: string }
    | ({ kind: 'rewrite' } & RewriteRule)
    | ({ kind: 'keys'; of?: Of; argument?: number; in?: Some<string> } & KeyRules)
    | { kind: 'await'; of: Of; callback?: 'error-first' }
    | { kind: 'dependency'; add?: Record<string, string>; remove?: readonly string[] }
  );

export type ChangeOf<Name extends Change['kind']> = Extract<Change, { kind: Name }>;

export function listOf<Item>(some: Some<Item> | undefined): Item[] {
  return [some ?? []].flat() as Item[];
}
