import { type MigrationContext, syntax } from 'depmigrate';
import { Node, SyntaxKind, ts } from 'ts-morph';
import { findProp } from '../../../react/find-prop.js';

const VISITS_ITEMS = /^(map|flatMap|forEach|filter|find|findIndex|some|every)$/;
const KEEPS_ITEMS = /^(filter|find|at|slice|concat|reverse|sort|only)$/;

/** The members of the type that an expression is declared with; none if that is out of sight. An array counts as its items. */
export function declaredTypes(context: MigrationContext, node: Node | undefined, depth = 0): Node[] {
  if (!node || depth > 16) return [];
  const follow = (next: Node | undefined): Node[] => declaredTypes(context, next, depth + 1);
  const followProp = (holder: Node | undefined, read: Node): Node[] => {
    const prop = findProp(context, holderType(holder), syntax.keyOf(read) ?? '');
    return typeof prop !== 'string' && Node.isPropertySignature(prop) ? follow(prop.getTypeNode()) : [];
  };
  if (Node.isUnionTypeNode(node)) return node.getTypeNodes().flatMap(follow);
  if (Node.isArrayTypeNode(node)) return follow(node.getElementTypeNode());
  if (Node.isParenthesizedTypeNode(node) || Node.isTypeOperatorTypeNode(node) || Node.isAsExpression(node))
    return follow(node.getTypeNode());
  if (Node.isTypeReference(node)) {
    if (/^(Readonly)?Array$/.test(node.getTypeName().getText())) return follow(node.getTypeArguments()[0]);
    const alias = context.usages.definition(node.getTypeName());
    return Node.isTypeAliasDeclaration(alias) ? follow(alias.getTypeNode()) : [node];
  }
  if (ts.isTypeNode(node.compilerNode)) return [node];
  if (Node.isParenthesizedExpression(node) || Node.isNonNullExpression(node) || Node.isElementAccessExpression(node))
    return follow(node.getExpression());
  if (Node.isConditionalExpression(node)) return [node.getWhenTrue(), node.getWhenFalse()].flatMap(follow);
  if (Node.isPropertyAccessExpression(node)) return followProp(node.getExpression(), node);
  if (Node.isCallExpression(node)) {
    const fn = context.usages.definition(node.getExpression());
    return follow(syntax.isFunction(fn) ? fn.getReturnTypeNode() : listOf(node, KEEPS_ITEMS));
  }
  const declaration = syntax.declarations(node)[0]?.getParent();
  if (Node.isBindingElement(declaration)) return followProp(declaration.getParent().getParent(), declaration);
  if (!Node.isVariableDeclaration(declaration) && !Node.isParameterDeclaration(declaration)) return [];
  const around = declaration.getParent().getParent();
  const visited = declaration.getChildIndex() === 0 ? listOf(around, VISITS_ITEMS) : undefined;
  const list = Node.isForOfStatement(around) ? around.getExpression() : visited;
  return follow(declaration.getTypeNode() ?? declaration.getInitializer() ?? list);
}

/** The list in `list.map(…)` or `Children.map(list, …)`, for one of these methods. */
function listOf(call: Node | undefined, methods: RegExp): Node | undefined {
  const callee = Node.isCallExpression(call) ? call.getExpression() : undefined;
  if (!Node.isCallExpression(call) || !Node.isPropertyAccessExpression(callee) || !methods.test(callee.getName()))
    return undefined;
  return /\bChildren$/.test(callee.getExpression().getText()) ? call.getArguments()[0] : callee.getExpression();
}

/** The type of an object that holds elements, such as a component's props, from a use of it or its declaration. */
function holderType(holder: Node | undefined): Node | undefined {
  if (holder?.getText() === 'this.props')
    return holder.getFirstAncestorByKind(SyntaxKind.ClassDeclaration)?.getExtends()?.getTypeArguments()[0];
  if (Node.isIdentifier(holder)) return holderType(syntax.declarations(holder)[0]?.getParent());
  if (Node.isVariableDeclaration(holder)) {
    const value = holder.getInitializer();
    const isVariable = value && Node.isVariableDeclaration(syntax.declarations(value)[0]?.getParent());
    return holder.getTypeNode() ?? (isVariable ? undefined : holderType(value));
  }
  if (!Node.isParameterDeclaration(holder)) return undefined;
  const owner = holder.getParent().getParent();
  const call = owner?.asKind(SyntaxKind.CallExpression);
  const variable = (call?.getParent() ?? owner)?.asKind(SyntaxKind.VariableDeclaration);
  const annotation = variable?.getTypeNode()?.asKind(SyntaxKind.TypeReference);
  // The props come last in FC<Props>, memo<Props> and forwardRef<Handle, Props>.
  return holder.getTypeNode() ?? call?.getTypeArguments().at(-1) ?? annotation?.getTypeArguments().at(-1);
}
