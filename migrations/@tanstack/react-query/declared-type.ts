import { type Usages, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { isTypeReference } from './type-references.js';

/** Generic types whose members are those of their first argument. */
const SAME_MEMBERS = /^(React\.)?(Readonly|Partial|Required|NonNullable|Omit|Pick|PropsWithChildren)$/;
const COMPONENT = /^(React\.)?(V?FC|FunctionComponent)$/;
const MAX_DEPTH = 12;

/**
 * The annotation that describes a variable, parameter or member. It is read from the text, since the types of the
 * library may be absent, or those of another version.
 */
export function declaredType(usages: Usages, expression: Node, depth = 0): Node | undefined {
  const next = (part: Node): Node | undefined =>
    depth < MAX_DEPTH ? declaredType(usages, part, depth + 1) : undefined;
  const node = syntax.inner(expression);
  if (Node.isIdentifier(node)) {
    const declaration = syntax.declarations(node)[0]?.getParent();
    return declaration && next(declaration);
  }
  if (Node.isPropertyAccessExpression(node)) return memberType(usages, next(node.getExpression()), node.getName());
  if (Node.isBindingElement(node) && Node.isObjectBindingPattern(node.getParent())) {
    const whole = next(node.getParent().getParent());
    return node.getDotDotDotToken() ? whole : memberType(usages, whole, syntax.keyOf(node) ?? '');
  }
  if (Node.isParameterDeclaration(node)) return node.getTypeNode() ?? propsType(node);
  if (!Node.isVariableDeclaration(node)) return undefined;
  const source = node.getInitializer();
  return node.getTypeNode() ?? (source && next(withoutFallback(source)));
}

function withoutFallback(expression: Node): Node {
  const node = syntax.inner(expression);
  return Node.isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(node.getOperatorToken().getText())
    ? node.getLeft()
    : node;
}

/** `Props` of `const Item: FC<Props> = (props) => …`. */
function propsType(parameter: Node): Node | undefined {
  const variable = parameter.getParent()?.getParent();
  const type = Node.isVariableDeclaration(variable) ? variable.getTypeNode() : undefined;
  return Node.isTypeReference(type) && COMPONENT.test(type.getTypeName().getText())
    ? type.getTypeArguments()[0]
    : undefined;
}

function memberType(usages: Usages, owner: Node | undefined, key: string): Node | undefined {
  return (owner ? partsOf(usages, owner) : [])
    .flatMap((part) => (Node.isTypeElementMembered(part) ? (part.getProperty(key)?.getTypeNode() ?? []) : []))
    .at(0);
}

/** A type and those that it is made of, through unions, intersections, the project's aliases and `extends`. */
export function partsOf(usages: Usages, type: Node, depth = 0): Node[] {
  const parts = depth < MAX_DEPTH ? directParts(usages, type) : [];
  return [type, ...parts.flatMap((part) => partsOf(usages, part, depth + 1))];
}

function directParts(usages: Usages, type: Node): Node[] {
  if (Node.isUnionTypeNode(type) || Node.isIntersectionTypeNode(type)) return type.getTypeNodes();
  if (Node.isParenthesizedTypeNode(type) || Node.isTypeAliasDeclaration(type)) return [type.getTypeNode()!];
  if (Node.isInterfaceDeclaration(type)) return type.getExtends();
  if (!isTypeReference(type)) return [];
  const name = Node.isTypeReference(type) ? type.getTypeName() : type.getExpression();
  if (SAME_MEMBERS.test(name.getText())) return type.getTypeArguments().slice(0, 1);
  const definition = usages.definition(name);
  if (Node.isTypeParameterDeclaration(definition)) return [definition.getConstraint() ?? []].flat();
  return Node.isTypeAliasDeclaration(definition) || Node.isInterfaceDeclaration(definition) ? [definition] : [];
}
