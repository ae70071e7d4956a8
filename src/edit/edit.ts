import type { Node } from 'ts-morph';
import type { Code, Span } from './code.js';

export interface ImportOptions {
  /** The local name to prefer. Needed for `default` and `*`. */
  as?: string;
  /** Import it as a type. */
  type?: boolean;
  /** The file's uses of a global with this name are meant to become uses of the import. */
  replacesGlobal?: boolean;
}

/**
 * Queues text edits. They are applied once per file when the migration ends, so nodes stay valid until then. Edits may
 * nest; two that change the same code in different ways are an error. An import that they leave unused is dropped.
 */
export interface Edit {
  replace(target: Node | Span, code: Code): void;
  /** As `replace`, for an expression or a type. It, and each node in its code, gets just the parentheses that its place needs. */
  replaceExpression(node: Node, code: Code): void;
  insertBefore(node: Node, code: Code): void;
  insertAfter(node: Node, code: Code): void;
  /** Adds an item to an object, array, call, parameter list, JSX element, block or class, by default last. */
  insertInto(owner: Node, code: Code, index?: number): void;
  /** Removes a node, with its comma or its line. */
  remove(node: Node): void;
  /** Respells a key, member, attribute or imported name. A shorthand keeps its variable: `{ to: from }`. */
  rename(name: Node, to: string): void;
  /**
   * Gives the name by which code at `near` can use an export (`default` and `*` too). Unless the file imports it
   * already, it is imported under a free name, with `require` in a CommonJS file.
   */
  addImport(near: Node, module: string, name: string, options?: ImportOptions): string;
  /** Removes one imported name, or all that the file takes from a module. */
  removeImport(file: Node, module: string, name?: string): void;
  /** A string literal in the quotes of the node's file. */
  quote(near: Node, text: string): string;
  /** Applies what is queued now, for a migration of several passes. Nodes of the edited files become invalid. */
  flush(): void;
}
