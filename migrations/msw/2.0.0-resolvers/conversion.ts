import { type Code, type Edit, type FunctionNode, type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';

const NO_EDITS = new Proxy({}, { get: () => () => '' }) as Edit;

/**
 * Converts a function whole or not at all: the steps run first as a trial, which changes nothing. Gives the places at
 * which the request leaves the function, or undefined if a step refused.
 */
export function convert(
  context: MigrationContext,
  fn: FunctionNode,
  steps: (conversion: Conversion) => void,
): Node[] | undefined {
  const trial = new Conversion(context, fn, NO_EDITS);
  steps(trial);
  for (const [node, message] of trial.obstacles)
    context.report(node, `${message} The function around it is left in its old form.`);
  if (trial.obstacles.length > 0) return undefined;
  const conversion = new Conversion(context, fn, context.edit);
  steps(conversion);
  for (const [node, message] of conversion.findings) context.report(node, message);
  return conversion.handedOn;
}

/** What the steps that convert one function share. */
export class Conversion {
  /** What the function's new parameter destructures. */
  readonly bindings: { key: string; code: Code }[] = [];
  /** Statements that go before all others. */
  readonly prologue: Code[] = [];
  /** For a function with an expression body: the statements that take the place of a plain `return`. */
  returning: ((result: Code) => Code[]) | undefined;
  needsAsync = false;
  readonly handedOn: Node[] = [];
  readonly obstacles: [Node, string][] = [];
  /** What is left for a person although the function is converted. */
  readonly findings: [Node, string][] = [];
  readonly #locals = new Map<string, string>();
  readonly #taken = new Set<string>();

  constructor(
    readonly context: Pick<MigrationContext, 'usages' | 'values' | 'filesWith' | 'target'>,
    readonly fn: FunctionNode,
    readonly edit: Edit,
  ) {}

  /** Keeps the whole function as it is, and says why. */
  refuse(node: Node, message: string): undefined {
    this.obstacles.push([node, message]);
  }

  /** The local name of a key of the new parameter. */
  field(key: string): string {
    const known = this.#locals.get(key);
    if (known) return known;
    const own = this.fn.getParameters()[0]!.getNameNode();
    const keepsName = key === 'request' && Node.isIdentifier(own) && !this.#isFree(key);
    const name = keepsName ? own.getText() : this.freeName(key, `request${key[0]!.toUpperCase()}${key.slice(1)}`);
    this.#locals.set(key, name);
    this.bindings.push({ key, code: name === key ? key : `${key}: ${name}` });
    return name;
  }

  /** A name that nothing in the function declares or uses. */
  freeName(wanted: string, fallback: string): string {
    let name = this.#isFree(wanted) ? wanted : fallback;
    for (let count = 2; !this.#isFree(name); count++) name = fallback + count;
    this.#taken.add(name);
    return name;
  }

  /** The local name of an export of msw. */
  imported(name: string, near: Node, type = false): string {
    return this.edit.addImport(near, 'msw', name, { type });
  }

  /** Whether an `await` at a node would be this function's own. */
  canAwait(node: Node): boolean {
    const { fn } = this;
    return node.getFirstAncestor(syntax.isFunction) === fn && (Node.isArrowFunction(fn) || !fn.isGenerator());
  }

  #isFree(name: string): boolean {
    return !this.#taken.has(name) && syntax.freeName(this.fn, name) === name;
  }
}
