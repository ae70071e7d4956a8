import type { ts } from 'ts-morph';
import type { Script } from '../syntax/script.js';
import type { ModuleGraph } from './modules/module-graph.js';

/** The project's source files, as the tracer sees them. */
export interface Codebase {
  paths(): string[];
  /** Those that may name a module or anything below it, or stand in for it. */
  mentioning(specifier: string): string[];
  text(path: string): string | undefined;
  /** Undefined for a file that is missing, too large or does not parse; the last two are reported unless `quiet`. */
  script(path: string, options?: { quiet: boolean }): Script | undefined;
  /** A checker over the files parsed so far and what they import. It is slow to build. */
  typeChecker(): ts.TypeChecker;
  readonly graph: ModuleGraph;
}
