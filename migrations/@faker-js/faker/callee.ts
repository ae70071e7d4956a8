import { type Code, type Edit, syntax } from 'depmigrate';
import { type Identifier, Node, SyntaxKind } from 'ts-morph';

/** The object and the name of `a.b` or `a['b']`. */
export function accessOf(node: Node): { owner: Node; name: Node } | undefined {
  if (Node.isPropertyAccessExpression(node)) return { owner: node.getExpression(), name: node.getNameNode() };
  const name = Node.isElementAccessExpression(node) && syntax.keyOf(node) ? node.getArgumentExpression() : undefined;
  return name && Node.isElementAccessExpression(node) ? { owner: node.getExpression(), name } : undefined;
}

/** Moves methods from one of faker's modules to another, also where the project holds the old module in a variable. */
export class Mover {
  readonly #replaced = new Map<Identifier, Set<Node>>();

  constructor(private readonly edit: Edit) {}

  /** The instance that `instance.module.method` is read from, as code that is valid at that place. */
  instanceOf(method: Node): Code | undefined {
    const module = moduleOf(method);
    return module && (accessOf(module)?.owner ?? heldModule(module)?.instance.getText());
  }

  /** Makes the expression, of which `instanceOf` knows, read from another module. */
  move(method: Node, to: string): void {
    const module = moduleOf(method)!;
    const access = accessOf(module);
    if (access) return this.edit.rename(access.name, to);
    this.edit.replace(module, [this.instanceOf(method)!, `.${to}`]);
    this.release(method);
  }

  /** Notes that the expression no longer uses the variable that holds its module. */
  release(method: Node): void {
    const module = moduleOf(method)!;
    const name = heldModule(module)?.name;
    if (name) this.#replaced.set(name, new Set([...(this.#replaced.get(name) ?? []), module]));
  }

  /** Removes the variables that nothing uses any more. */
  finish(): void {
    const unused = [...this.#replaced]
      .filter(([name, uses]) => syntax.references(name).every((reference) => uses.has(reference)))
      .map(([name]) => name.getParentOrThrow());
    for (const declared of unused) {
      const statement = declared.getFirstAncestorByKind(SyntaxKind.VariableStatement);
      if (!statement || statement.hasExportKeyword()) continue;
      const pattern = declared.getParentIfKind(SyntaxKind.ObjectBindingPattern);
      const isEmptied = pattern?.getElements().every((element) => unused.includes(element)) ?? true;
      const gone = isEmptied && pattern ? pattern.getParent() : declared;
      this.edit.remove(isEmptied && statement.getDeclarations().length === 1 ? statement : gone);
    }
  }
}

function moduleOf(method: Node): Node | undefined {
  const owner = accessOf(method)?.owner;
  return owner && syntax.inner(owner);
}

/** For a name from `const { datatype } = faker` or `const d = faker.datatype`: it, and `faker` if that is in reach. */
function heldModule(reference: Node): { name: Identifier; instance: Node } | undefined {
  const [name] = syntax.declarations(reference);
  const declared = name?.getParent();
  const variable = Node.isBindingElement(declared) ? declared.getParent().getParent() : declared;
  const source = Node.isVariableDeclaration(variable) ? variable.getInitializer() : undefined;
  const instance = source && (variable === declared ? accessOf(source)?.owner : source);
  const [origin] = instance ? syntax.declarations(instance) : [];
  if (!name || !instance || !origin) return undefined;
  const isShadowed = syntax
    .identifiers(reference.getSourceFile(), origin.getText())
    .some((other) => other !== origin && syntax.declarations(other).some((found) => found !== origin));
  const isReassigned = [name, origin].some((each) => syntax.references(each).some(syntax.isWritten));
  return isShadowed || isReassigned ? undefined : { name, instance };
}
