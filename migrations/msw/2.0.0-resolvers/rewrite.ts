import { type Code, type FunctionNode, type MigrationContext, code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';

/** New code that is made only if the rewrite goes ahead, since making it may add an import. */
export type Later = () => Code;

/** The conversion of one function. It is gathered first, and then made whole or not at all. */
export class Rewrite {
  /** What the function's new parameter destructures. */
  readonly bindings: { key: string; code: Code }[] = [];
  /** Statements that go before all others. */
  readonly prologue: Later[] = [];
  /** For a function with an expression body: what to do between working it out and returning it. */
  beforeResult: { name: string; statement: Later } | undefined;
  /** The references to the request that leave the function. */
  readonly handedOn: Node[] = [];
  needsAsync = false;
  readonly #steps: (() => void)[] = [];
  readonly #obstacles: [Node, string][] = [];
  readonly #locals = new Map<string, string>();
  readonly #taken = new Set<string>();

  constructor(
    readonly context: MigrationContext,
    readonly fn: FunctionNode,
  ) {}

  /** Keeps the whole function as it is, and says why. */
  refuse(node: Node, message: string): undefined {
    this.#obstacles.push([node, message]);
    return undefined;
  }

  later(step: () => void): void {
    this.#steps.push(step);
  }

  replace(node: Node, make: Later): void {
    this.later(() => this.context.edit.replace(node, make()));
  }

  /** Puts a statement before one that lies in a block. */
  declareBefore(statement: Node, make: Later): void {
    this.later(() => this.context.edit.insertBefore(statement, code`${make()};\n`));
  }

  /** The local name of a key of the new parameter. */
  field(key: string): string {
    if (!this.#locals.has(key)) {
      const own = this.fn.getParameters()[0]?.getNameNode();
      const ownName = key === 'request' && Node.isIdentifier(own) ? own.getText() : undefined;
      const fallback = ownName ?? `request${key[0]!.toUpperCase()}${key.slice(1)}`;
      const name = ownName && !this.#isFree(key) ? ownName : this.freeName(key, fallback);
      this.#locals.set(key, name);
      this.bindings.push({ key, code: name === key ? key : `${key}: ${name}` });
    }
    return this.#locals.get(key)!;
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
    return this.context.edit.addImport(near, 'msw', name, { type });
  }

  /** Whether an `await` at a node would be this function's own. */
  canAwait(node: Node): boolean {
    return (
      node.getFirstAncestor(syntax.isFunction) === this.fn && (Node.isArrowFunction(this.fn) || !this.fn.isGenerator())
    );
  }

  /** Makes the edits, or reports what stands in their way. */
  commit(): boolean {
    for (const [node, message] of this.#obstacles)
      this.context.report(node, `${message} The function around it is left in its old form.`);
    if (this.#obstacles.length === 0) for (const step of this.#steps) step();
    return this.#obstacles.length === 0;
  }

  #isFree(name: string): boolean {
    const { fn } = this;
    const isVariable = (node: Node): boolean => syntax.declarations(node).length > 0 || !isKey(node);
    return (
      !this.#taken.has(name) &&
      !syntax
        .identifiers(fn.getSourceFile(), name)
        .some(
          (node) =>
            fn.getParameters()[0]!.getPos() <= node.getPos() && node.getEnd() <= fn.getEnd() && isVariable(node),
        )
    );
  }
}

function isKey(name: Node): boolean {
  const parent = name.getParent();
  if (Node.isBindingElement(parent)) return parent.getPropertyNameNode() === name;
  const hasKey =
    Node.isPropertyAccessExpression(parent) || Node.isPropertyAssignment(parent) || Node.isPropertySignature(parent);
  return hasKey && parent.getNameNode() === name;
}
