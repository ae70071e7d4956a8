import { type Code, type MigrationContext, code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';

/** The access, named or computed, that reads a member of an expression. */
export function accessOn(node: Node): Node | undefined {
  const owner = syntax.outer(node);
  const access = owner.getParent();
  const isAccess = Node.isPropertyAccessExpression(access) || Node.isElementAccessExpression(access);
  return isAccess && access.getExpression() === owner ? access : undefined;
}

/** Whether any expression but a comma can stand in a node's place without parentheses. */
export function standsAlone(node: Node): boolean {
  const parent = node.getParentOrThrow();
  if (Node.isCallExpression(parent) || Node.isNewExpression(parent)) return parent.getExpression() !== node;
  if (Node.isBinaryExpression(parent)) return parent.getOperatorToken().getText() === '=';
  return /^(Variable|Parenthesized|PropertyAssignment|Return|ArrayLiteral|TemplateSpan|If)/.test(parent.getKindName());
}

/** Adds a statement on the line after another, whose comment stays with it. */
export function insertBelow({ edit }: MigrationContext, statement: Node, added: Code): void {
  const end = statement.getTrailingCommentRanges().at(-1)?.getEnd() ?? statement.getEnd();
  const whole = { file: statement, start: statement.getStart(), end };
  edit.replace(whole, code`${whole}\n${added}`);
}
