import { stepsOf } from '../usages/progress.js';
import type { ChangeContext } from './change-context.js';
import { type Change, type Some, listOf } from './change.js';
import type { Problem, Schema } from './schema.js';

/** A form that code can have: a path in a module, whose last steps may be options, props or a number of arguments. */
export interface Form {
  /** Defaults to the change's. */
  module?: string;
  steps: string[];
  /** For new code: it only brings about this very form, and nothing that goes on from it. */
  isExact?: boolean;
  /** For new code: more than the steps can say, which only `admits` looks at. */
  detail?: object;
  /** For old code: whether new code with this detail could be taken for it. */
  admits?(detail: object): boolean;
}

/** All that the rest of depmigrate knows of a kind of change. Only what `load` gives needs the compiler. */
export interface Kind<Of extends Change = Change> {
  /** Its own fields in the schema. */
  fields: Record<string, Schema>;
  required: string[];
  /** What the schema cannot say. */
  check?(change: Of): Problem | undefined;
  /** The paths that it traces. A file that cannot use one of them is not parsed for it. */
  paths?(change: Of): string[];
  /** Tests whether a file concerns it, for a kind that goes by something other than paths. */
  concerns?(
    change: Of,
    specifier: (module: string) => string,
  ): ((path: string, text: () => string) => boolean) | undefined;
  /** What it matches and what it writes, from which repeatability is derived. */
  forms?(change: Of): { old: Form[]; next: Form[] };
  /** The names that it takes away, so that another change of its list may use them. */
  frees?(change: Of): string[];
  /** The imported names that it can take out of a file. Default: any. */
  unbinds?(change: Of): string[];
  /** The name of the file that its example is in. Default: `example.tsx`. */
  exampleFile?(change: Of): string | undefined;
  /** Set if it may ask the type checker. */
  needsTypes?(change: Of): boolean;
  /** Set if it leaves alone what the other changes of its list have dealt with. */
  isLast?: boolean;
  load(): Promise<{ default: (change: Of, context: ChangeContext) => void }>;
}

/** The forms of these steps after each of the paths. */
export function formsAt(of: Some<string> | undefined, ...steps: string[]): Form[] {
  return listOf(of ?? '').map((path) => ({ steps: [...stepsOf(path), ...steps] }));
}
