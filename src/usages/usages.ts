import type {
  CallExpression,
  JsxOpeningElement,
  JsxSelfClosingElement,
  NewExpression,
  Node,
  StringLiteral,
  ts,
} from 'ts-morph';

export interface UsageOptions {
  /** The specifier, or several, that the paths start from. Default: the entry's package. */
  module?: string | string[];
  /** Also start at a global with the path's first name, such as a test runner's `expect`. */
  global?: boolean;
  /** Start at these expressions, parameters, variables or functions instead. The empty path is wherever the thing itself goes. */
  from?: Node | Node[];
  /** Take the default export and the module for one thing, as in CommonJS. Default: what the installed package shows. */
  interop?: boolean;
  /** The default export of `lib/Modal` counts as `Modal`. */
  subpaths?: boolean;
  /** An export that is the whole module again, such as zod's `z`. */
  namespace?: string;
  /** Only the places for which this holds matter: the others are neither given nor reported. */
  where?(node: Node): boolean;
  /** What to do at a place that could not be judged. It ends that place's finding. */
  advice?: string;
  /**
   * When a value that goes out of sight is a finding. `mentioned`, the default, asks that the project also spells the
   * wanted name at a place that the trace did not reach.
   */
  escapes?: 'always' | 'mentioned' | 'never';
}

/** A place that a path leads to. */
export interface Usage {
  /** An expression or type name; or the import specifier, binding element or mock's property that names the thing. */
  node: Node;
  /** The identifier or string that spells the path's last step, if it is spelt here. `edit.rename` takes it. */
  name: Node | undefined;
  /** The way that it was reached, with no wildcards: `z.string().min().email`. */
  path: string;
  module: string;
  /** False if something other than the library's value can reach this place too. */
  certain: boolean;
  /** False if it came through one of the project's variables, objects or functions since the path's last step. */
  direct: boolean;
}

/**
 * Finds where the project uses a package, by following values from their imports.
 *
 * A path such as `Client().fetch` starts at an export. `()` is what a call or `new` gives, and what a variable annotated
 * with that type holds. `[]` is an item of an array, `*` any one member, and `**` any run of members and calls.
 * `:arg(0)` is an argument of a call, `:param(0)` a parameter of that function, and `:awaited` what a promise gives.
 */
export interface Usages {
  /**
   * The expressions and type names that are certain to be one of the paths. A place that only may be, and a value that
   * cannot be followed, become findings.
   */
  (of: string | string[], options?: UsageOptions): Node[];
  /** The calls and `new`s of the paths. A function that is handed on instead of called becomes a finding. */
  calls(of: string | string[], options?: UsageOptions): (CallExpression | NewExpression)[];
  /** The JSX elements of these components. A component that is handed on becomes a finding. */
  elements(of: string | string[], options?: UsageOptions): (JsxOpeningElement | JsxSelfClosingElement)[];
  /** Every place that the paths lead to, doubtful ones and imports too. It reports nothing: that is left to the caller. */
  trace(of: string | string[], options?: UsageOptions): Usage[];
  /**
   * The properties named `key` of the objects that reach these arguments (or their items) or JSX elements and are used nowhere else,
   * through spreads, variables, imports and the project's own functions. Any other that may reach them is a finding.
   */
  options(objects: Node | Node[], key: string, options?: UsageOptions): Node[];
  /**
   * As `options`, but it reports nothing. `shared` are the properties whose objects have other uses too, and `opaque` the
   * expressions that may bring the key from somewhere that cannot be seen.
   */
  traceOptions(objects: Node | Node[], key: string): { own: Node[]; shared: Node[]; opaque: Node[] };
  /** What the project's calls pass for a parameter, and its default. Undefined unless all its callers are known. */
  passedTo(parameter: Node): Node[] | undefined;
  /** The specifiers that name a module or anything below it, in imports, exports, `require`s and mocks. */
  imports(module?: string): StringLiteral[];
  /**
   * What a name or member stands for, traced back through constants and the project's imports: a literal, function,
   * call, parameter, type and so on. Where the trail ends, it is the last node on it.
   */
  definition(node: Node): Node;
}

/** The compiler node of a ts-morph node, and the reverse. */
export interface Bridge {
  unwrap(node: Node): ts.Node;
  wrap(node: ts.Node): Node;
  /** Makes the tree and the project agree. */
  sync(): void;
}
