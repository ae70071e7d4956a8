import { type Code, type Usages, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { isNullish, isOperand } from './values.js';

/** Whether the code shows that a value may be undefined, and so may have left an option to its default. */
export function mayBeMissing(value: Node, usages: Usages): boolean {
  const node = usages.definition(value);
  if (Node.isConditionalExpression(node))
    return [node.getWhenTrue(), node.getWhenFalse()].some((branch) => isNullish(branch));
  if (Node.isBinaryExpression(node)) return isFallback(node) && isNullish(node.getRight());
  if (Node.isPropertyAccessExpression(node)) {
    const owner = usages.definition(node.getExpression());
    return node.hasQuestionDotToken() || isOptionalMember(owner, node.getName(), usages) === true;
  }
  if (!Node.isBindingElement(node))
    return Node.isParameterDeclaration(node) && !node.hasInitializer() && isOptional(node);
  const parameter = node.getParent().getParent();
  if (!Node.isParameterDeclaration(parameter) || node.hasInitializer()) return false;
  return isOptionalMember(parameter, syntax.keyOf(node) ?? '', usages) ?? parameter.hasInitializer();
}

/** A value that gives way to another where it is missing. */
export function orElse(value: Node, fallback: Code): Code {
  if (Node.isBinaryExpression(value) && isFallback(value) && isNullish(value.getRight()))
    return [value.getLeft(), ` ${value.getOperatorToken().getText()} `, fallback];
  return [isOperand(value) ? value : ['(', value, ')'], ' ?? ', fallback];
}

function isFallback(node: Node): boolean {
  return [SyntaxKind.QuestionQuestionToken, SyntaxKind.BarBarToken].some((kind) => node.getFirstChildByKind(kind));
}

function isOptional(declaration: Node): boolean {
  const type = Node.isTyped(declaration) ? declaration.getTypeNode() : undefined;
  const admitsUndefined =
    Node.isUnionTypeNode(type) && type.getTypeNodes().some((each) => each.getText() === 'undefined');
  return admitsUndefined || (Node.isQuestionTokenable(declaration) && declaration.hasQuestionToken());
}

/** Undefined where the type of the parameter does not show the member. */
function isOptionalMember(parameter: Node, key: string, usages: Usages): boolean | undefined {
  const annotation = Node.isParameterDeclaration(parameter) ? parameter.getTypeNode() : undefined;
  const named = Node.isTypeReference(annotation) ? usages.definition(annotation.getTypeName()) : annotation;
  const type = Node.isTypeAliasDeclaration(named) ? named.getTypeNode() : named;
  const member = Node.isTypeElementMembered(type) ? type.getProperty(key) : undefined;
  return member && isOptional(member);
}
