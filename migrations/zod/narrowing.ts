import { syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';

/** A test that holds only if its subject is a ZodError. */
export interface Guard {
  test: Node;
  subject: Node;
  /** It holds only if the subject is not one. */
  isNegated?: boolean;
}

/** The places that spell a guard's subject again in its function: where it is sure to be a ZodError, may be one, or is none. */
export function guardedUses(guard: Guard): { sure: Node[]; unsure: Node[]; other: Node[] } {
  const subject = syntax.inner(guard.subject);
  let root = subject;
  while (Node.isPropertyAccessExpression(root)) root = syntax.inner(root.getExpression());
  const [declared] = syntax.declarations(root);
  const scope = guard.test.getFirstAncestor(
    (node) => Node.isFunctionLikeDeclaration(node) || Node.isFunctionExpression(node),
  );
  const roots = declared ? syntax.references(declared) : (scope?.getDescendantsOfKind(SyntaxKind.ThisKeyword) ?? []);
  const uses = roots.flatMap((each) => sameAs(subject, root, each) ?? []).filter((use) => use !== subject);
  const isChanged = [...uses, ...roots].some((use) => syntax.isWritten(use) && use.getPos() > guard.test.getPos());
  const opposite = { ...guard, isNegated: !guard.isNegated };
  const under = (known: Guard): Node[] =>
    uses.filter((use) => conditionsAt(use).some(([condition, truth]) => implies(condition, truth, known)));
  const sure = under(guard);
  const mentions = ([condition, truth]: [Node, boolean]): boolean =>
    truth !== Boolean(guard.isNegated) &&
    condition.containsRange(guard.test.getPos(), guard.test.getEnd()) &&
    !implies(condition, truth, opposite);
  const unsure = uses.filter((use) => !sure.includes(use) && conditionsAt(use).some(mentions));
  return isChanged ? { sure: [], unsure: [...sure, ...unsure], other: [] } : { sure, unsure, other: under(opposite) };
}

/** The expression that reads from `other` what `subject` reads from `root`. */
function sameAs(subject: Node, root: Node, other: Node): Node | undefined {
  if (subject === root) return other;
  if (!Node.isPropertyAccessExpression(subject)) return undefined;
  const owner = sameAs(syntax.inner(subject.getExpression()), root, other);
  const access = owner && syntax.outer(owner).getParentIfKind(SyntaxKind.PropertyAccessExpression);
  return access?.getName() === subject.getName() ? access : undefined;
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
  if (
    Node.isBinaryExpression(parent) &&
    node === parent.getRight() &&
    /^(&&|\|\|)$/.test(parent.getOperatorToken().getText())
  )
    known.push([parent.getLeft(), parent.getOperatorToken().getText() === '&&']);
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
  if (node.getRight().getText() === 'false' && /^===?$/.test(node.getOperatorToken().getText()))
    return implies(node.getLeft(), !truth, guard);
  return (
    node.getOperatorToken().getText() === (truth ? '&&' : '||') &&
    [node.getLeft(), node.getRight()].some((side) => implies(side, truth, guard))
  );
}
