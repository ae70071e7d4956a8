import { type MigrationContext, syntax } from 'depmigrate';
import { type CallExpression, Node, SyntaxKind } from 'ts-morph';
import { isFunction } from '../../../common/nodes.js';
import { memberOf } from '../../../react/own-props.js';
import { reactUsages } from '../../../react/react-names.js';

const EACH = /^(map|flatMap|forEach|filter|find|findIndex|some|every)$/;
const KEEPS_ITEMS = /^(filter|find|at|slice|concat|reverse|sort)$/;

/** Finds what gives an element the type of its props, as far as annotations tell. An array counts as its items. */
export class Origins {
  readonly #plain: Set<Node>;
  readonly #guards: CallExpression[];
  readonly #walks: Set<Node>;

  constructor(private readonly context: MigrationContext) {
    const nodes = (...names: string[]): Node[] => reactUsages(context, names).map(({ node }) => node);
    this.#plain = new Set(
      nodes('ReactElement')
        .flatMap((node) => node.getParentIfKind(SyntaxKind.TypeReference) ?? [])
        .filter((type) => type.getTypeArguments().length === 0),
    );
    this.#guards = nodes('isValidElement()').filter(Node.isCallExpression);
    this.#walks = new Set(nodes('Children.map()', 'Children.forEach()', 'Children.only()'));
  }

  /** The `ReactElement`s and the callees of `isValidElement` that leave an element's props unknown. */
  of(element: Node): Node[] {
    const guards = this.#guardsOf(element);
    if (guards.some((guard) => guard.getTypeArguments().length > 0)) return [];
    const types = this.#typesOf(element, 0);
    const plain = types.filter((type) => this.#plain.has(type));
    const isOpen = types.every((type) => /^(React\.)?ReactNode$|^(unknown|null|undefined)$/.test(type.getText()));
    return plain.length > 0 || !isOpen ? plain : guards.map((guard) => guard.getExpression());
  }

  #guardsOf(element: Node): CallExpression[] {
    const value = syntax.inner(element);
    const rootOf = (node: Node): Node =>
      Node.isPropertyAccessExpression(node) ? rootOf(node.getExpression()) : (syntax.declarations(node)[0] ?? node);
    return this.#guards.filter((guard) => {
      const [tested] = guard.getArguments();
      return tested?.getText() === value.getText() && rootOf(tested) === rootOf(value);
    });
  }

  /** The members of the type that an expression is declared with. None if that is out of sight. */
  #typesOf(node: Node | undefined, depth: number): Node[] {
    if (!node || depth > 8) return [];
    const follow = (next: Node | undefined): Node[] => this.#typesOf(next, depth + 1);
    if (Node.isAsExpression(node)) return this.#membersOf(node.getTypeNode());
    if (Node.isParenthesizedExpression(node) || Node.isNonNullExpression(node) || Node.isElementAccessExpression(node))
      return follow(node.getExpression());
    if (Node.isConditionalExpression(node)) return [node.getWhenTrue(), node.getWhenFalse()].flatMap(follow);
    if (Node.isPropertyAccessExpression(node)) return this.#propOf(this.#holderOf(node.getExpression()), node);
    if (Node.isCallExpression(node)) {
      const callee = node.getExpression();
      if (this.#walks.has(node)) return syntax.keyOf(callee) === 'only' ? follow(node.getArguments()[0]) : [];
      if (Node.isPropertyAccessExpression(callee) && KEEPS_ITEMS.test(callee.getName()))
        return follow(callee.getExpression());
      const fn = this.context.usages.definition(callee);
      return isFunction(fn) ? this.#membersOf(fn.getReturnTypeNode()) : [];
    }
    const declaration = syntax.declarations(node)[0]?.getParent();
    if (Node.isBindingElement(declaration))
      return this.#propOf(this.#declaredFor(declaration.getParent().getParent()), declaration);
    if (!Node.isVariableDeclaration(declaration) && !Node.isParameterDeclaration(declaration)) return [];
    if (declaration.getTypeNode()) return this.#membersOf(declaration.getTypeNode());
    return follow(declaration.getInitializer() ?? this.#listOf(declaration));
  }

  /** What a loop's variable, or the first parameter of a callback, runs over. */
  #listOf(declaration: Node): Node | undefined {
    const holder = declaration.getParent()?.getParent();
    if (Node.isForOfStatement(holder)) return holder.getExpression();
    if (!Node.isCallExpression(holder) || declaration.getChildIndex() > 0) return undefined;
    const callee = holder.getExpression();
    if (this.#walks.has(holder)) return holder.getArguments()[0];
    return Node.isPropertyAccessExpression(callee) && EACH.test(callee.getName()) ? callee.getExpression() : undefined;
  }

  /** The type of an object that holds elements, such as a component's props. */
  #holderOf(object: Node): Node | undefined {
    if (object.getText() !== 'this.props') return this.#declaredFor(syntax.declarations(object)[0]?.getParent());
    return object.getFirstAncestorByKind(SyntaxKind.ClassDeclaration)?.getExtends()?.getTypeArguments()[0];
  }

  #declaredFor(declaration: Node | undefined): Node | undefined {
    if (Node.isTyped(declaration) && declaration.getTypeNode()) return declaration.getTypeNode();
    if (Node.isVariableDeclaration(declaration)) {
      const value = declaration.getInitializer();
      return value?.getText() === 'this.props' || isParameter(value) ? this.#holderOf(value!) : undefined;
    }
    if (!Node.isParameterDeclaration(declaration)) return undefined;
    const owner = declaration.getParent().getParent();
    // The props come last in both forwardRef<Handle, Props> and memo<Props>.
    if (Node.isCallExpression(owner) && owner.getTypeArguments().length > 0) return owner.getTypeArguments().at(-1);
    const variable = Node.isCallExpression(owner) ? owner.getParent() : owner;
    const component = Node.isVariableDeclaration(variable) ? variable.getTypeNode() : undefined;
    return component?.asKind(SyntaxKind.TypeReference)?.getTypeArguments().at(-1);
  }

  #propOf(holder: Node | undefined, read: Node): Node[] {
    const member = memberOf(this.context, holder, syntax.keyOf(read) ?? '');
    return member instanceof Node && Node.isPropertySignature(member) ? this.#membersOf(member.getTypeNode()) : [];
  }

  #membersOf(type: Node | undefined, depth = 0): Node[] {
    if (!type || depth > 8) return [];
    const within = (inner: Node | undefined): Node[] => this.#membersOf(inner, depth + 1);
    if (Node.isUnionTypeNode(type)) return type.getTypeNodes().flatMap(within);
    if (Node.isArrayTypeNode(type)) return within(type.getElementTypeNode());
    if (Node.isParenthesizedTypeNode(type) || Node.isTypeOperatorTypeNode(type)) return within(type.getTypeNode());
    if (!Node.isTypeReference(type)) return [type];
    if (/^(Readonly)?Array$/.test(type.getTypeName().getText())) return within(type.getTypeArguments()[0]);
    const alias = this.context.usages.definition(type.getTypeName());
    return Node.isTypeAliasDeclaration(alias) ? within(alias.getTypeNode()) : [type];
  }
}

function isParameter(reference: Node | undefined): boolean {
  return reference !== undefined && Node.isParameterDeclaration(syntax.declarations(reference)[0]?.getParent());
}
