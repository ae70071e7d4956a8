import { syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import type { Start } from './find-schemas.js';

/** A test that holds only if its subject is a ZodError. */
export interface Guard {
  test: Node;
  subject: Node;
  /** It holds only if the subject is not one. */
  isNegated?: boolean;
}

/** The places that spell a guard's subject again: where it is or may be a ZodError, and where it is none. */
export function guardedUses(guard: Guard): { errors: Start[]; others: Node[] } {
  const { test, isNegated = false } = guard;
  const subject = syntax.inner(guard.subject);
  const spellings = spellingsOf(subject);
  const uses = spellings.at(-1)!.filter((use) => use !== subject);
  const isChanged = spellings.flat().some((use) => syntax.isWritten(use) && use.getPos() > test.getPos());
  const isUnder = (known: Guard, use: Node): boolean =>
    conditionsAt(use).some(([condition, truth]) => implies(condition, truth, known));
  const opposite = { ...guard, isNegated: !isNegated };
  const hints = ([condition, truth]: [Node, boolean]): boolean =>
    truth !== isNegated &&
    condition.containsRange(test.getPos(), test.getEnd()) &&
    !implies(condition, truth, opposite);
  const errors = uses
    .filter((use) => isUnder(guard, use) || conditionsAt(use).some(hints))
    .map((node) => ({ node, certain: !isChanged && isUnder(guard, node) }));
  return { errors, others: isChanged ? [] : uses.filter((use) => isUnder(opposite, use)) };
}

/** For `a.b`, all places that spell `a`, and then all that spell `a.b`. */
function spellingsOf(node: Node): Node[][] {
  if (Node.isPropertyAccessExpression(node)) {
    const owners = spellingsOf(syntax.inner(node.getExpression()));
    const members = owners.at(-1)!.flatMap((owner) => syntax.memberOf(owner) ?? []);
    return [...owners, members.filter((member) => syntax.keyOf(member) === node.getName())];
  }
  if (!Node.isThisExpression(node)) return [syntax.declarations(node).slice(0, 1).flatMap(syntax.references)];
  const scope = node.getFirstAncestor((above) => Node.isFunctionLikeDeclaration(above) || syntax.isFunction(above));
  return [scope?.getDescendantsOfKind(SyntaxKind.ThisKeyword) ?? []];
}

/** The conditions that are known to be true or false wherever a node is evaluated. */
function conditionsAt(node: Node): [Node, boolean][] {
  const parent = node.getParent();
  if (!parent) return [];
  const known: [Node, boolean][] = [];
  if (Node.isIfStatement(parent) && node !== parent.getExpression())
    known.push([parent.getExpression(), node === parent.getThenStatement()]);
  if (Node.isConditionalExpression(parent) && node !== parent.getCondition())
    known.push([parent.getCondition(), node === parent.getWhenTrue()]);
  if (Node.isBinaryExpression(parent) && node === parent.getRight()) {
    const operator = parent.getOperatorToken().getText();
    if (operator === '&&' || operator === '||') known.push([parent.getLeft(), operator === '&&']);
  }
  if (Node.isCaseClause(parent) && node !== parent.getExpression() && isOnlyWayIn(parent))
    known.push([parent.getExpression(), true]);
  for (const earlier of Node.isStatement(node) && !Node.isFunctionDeclaration(node) ? node.getPreviousSiblings() : []) {
    if (Node.isIfStatement(earlier) && exits(earlier.getThenStatement())) known.push([earlier.getExpression(), false]);
    else if (Node.isIfStatement(earlier) && exits(earlier.getElseStatement()))
      known.push([earlier.getExpression(), true]);
  }
  return [...known, ...conditionsAt(parent)];
}

/** Whether a clause of `switch (true)` is not fallen into. */
function isOnlyWayIn(clause: Node): boolean {
  const before = clause.getPreviousSibling()?.asKind(SyntaxKind.CaseClause);
  const isOnTrue =
    clause.getFirstAncestorByKindOrThrow(SyntaxKind.SwitchStatement).getExpression().getText() === 'true';
  return isOnTrue && (!before || exits(before.getStatements().at(-1)));
}

function exits(statement: Node | undefined): boolean {
  if (Node.isBlock(statement)) return exits(statement.getStatements().at(-1));
  return /^(return|throw|continue|break)\b|^process\.exit\(/.test(statement?.getText() ?? '');
}

function implies(condition: Node, truth: boolean, guard: Guard): boolean {
  const node = syntax.inner(condition);
  if (node === guard.test) return truth !== Boolean(guard.isNegated);
  if (Node.isIdentifier(node)) {
    const variable = syntax.declarations(node)[0]?.getParentIfKind(SyntaxKind.VariableDeclaration);
    const value = variable?.getParent().getText().startsWith('const') ? variable.getInitializer() : undefined;
    return value !== undefined && value.getEnd() < node.getPos() && implies(value, truth, guard);
  }
  if (Node.isPrefixUnaryExpression(node))
    return node.getOperatorToken() === SyntaxKind.ExclamationToken && implies(node.getOperand(), !truth, guard);
  if (!Node.isBinaryExpression(node)) return false;
  const [left, operator, right] = [node.getLeft(), node.getOperatorToken().getText(), node.getRight()];
  if (right.getText() === 'false' && /^===?$/.test(operator)) return implies(left, !truth, guard);
  return operator === (truth ? '&&' : '||') && [left, right].some((side) => implies(side, truth, guard));
}
