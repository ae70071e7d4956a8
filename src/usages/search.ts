import type { ts } from 'ts-morph';
import type { Script } from '../syntax/script.js';
import type { Codebase } from './codebase.js';
import type { Query } from './trace.js';
import type { Escape } from './tracer.js';

/** What one migration searches, and where its findings go. */
export interface Scope {
  codebase: Codebase;
  /** The entry's package. */
  package: string;
  /** The files in which an import of the package is the version being migrated. */
  files: string[];
  /** A specifier as these files write it, which differs under an `npm:` alias. */
  specifier(module: string): string;
  /** The paths that one stands for, which differ where it starts with a named set. */
  expand?(path: string): string[];
  canEdit(path: string): boolean;
  reportAt?(finding: { path: string; text: string; offset: number; message: string }): void;
  report(script: Script, offset: number, message: string): void;
  /** Told where a trace has given up, so that it may have missed usages. */
  onCutOff?(node: ts.Node): void;
}

export interface Search extends Partial<Pick<Query, 'global' | 'from' | 'interop' | 'subpaths' | 'followsMatches'>> {
  module?: string | string[];
  /** An export that is the whole module again. */
  namespace?: string;
  /** Completes a finding about a place that could not be judged, by saying what to do there. */
  advice?: string;
  /**
   * When a value that goes out of sight is a finding. `mentioned`, the default, asks that the project spells the wanted
   * name somewhere that the trace did not reach; otherwise no code of the project's can depend on it.
   */
  escapes?: 'always' | 'mentioned' | 'never';
  /** A word without which a use in a component's template does not matter. Default: the next member of the path. */
  spelling?: string;
  /** Offered each use in a component's template. One for which it gives true is dealt with, and not reported. */
  inTemplate?(use: Escape): boolean;
}
