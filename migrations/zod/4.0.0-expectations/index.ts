import { syntax } from 'depmigrate';
import { Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { CODES, isWrittenIssue } from '../issue-forms.js';
import { holderOf } from '../literals.js';
import { defineSteps, isPinned } from '../zod.js';
import { OLD_MESSAGE, OLD_MESSAGE_STARTS, adviceFor } from './advice.js';

const ADVICE = {
  message:
    'This is a default message of zod 3, and zod 4 words it differently. Update it, or give the schema a message of its own.',
  error: 'A ZodError that is made with new no longer equals one that parsing gives. Compare their issues.',
};

/** Reports errors, issues and default messages that are written out in the form of zod 3, as tests have them. */
export default defineSteps((zod) => {
  const { filesWith, report } = zod.context;
  const unpinned = (texts: string[]): SourceFile[] => filesWith(...texts).filter((file) => !isPinned(file));
  const reported = new Set<Node>();
  for (const name of unpinned(CODES).flatMap((file) => syntax.identifiers(file, 'code'))) {
    const issue = name.getParentIfKind(SyntaxKind.PropertyAssignment)?.getParent();
    const advice =
      issue && isWrittenIssue(issue) && !calleeOf(issue.getParent()).endsWith('addIssue') && adviceFor(issue);
    if (!advice) continue;
    reported.add(issue);
    report(name, advice);
  }
  for (const literal of unpinned(OLD_MESSAGE_STARTS).flatMap(oldMessagesIn))
    if (isExpected(literal) && !literal.getFirstAncestor((above) => reported.has(above)))
      report(literal, ADVICE.message);
  for (const { node, certain } of zod.exports(['ZodError'])) {
    const made = certain && node.getParentIfKind(SyntaxKind.NewExpression);
    if (made && /\.(to|deep)(Strict)?Equal$/.test(calleeOf(made.getParent()))) report(made, ADVICE.error);
  }
});

function calleeOf(call: Node | undefined): string {
  return Node.isCallExpression(call) ? call.getExpression().getText() : '';
}

function oldMessagesIn(file: SourceFile): Node[] {
  return [...file.getFullText().matchAll(new RegExp(OLD_MESSAGE, 'g'))].flatMap(({ index }) => {
    const node = file.getDescendantAtPos(index);
    return node && node.getStart() <= index && Node.isLiteralLike(node) ? [node] : [];
  });
}

/** Whether a literal is compared with something, or is in a constant or table of a test. */
function isExpected(literal: Node): boolean {
  const callee = calleeOf(literal.getFirstAncestorByKind(SyntaxKind.CallExpression));
  if (/\b(expect|assert|should)\b|\.(includes|startsWith|match|test|equal|deepEqual|each)$/.test(callee)) return true;
  const holder = holderOf(literal);
  const isInTable =
    Node.isVariableDeclaration(holder) || Node.isForOfStatement(holder) || Node.isPropertyAccessExpression(holder);
  return Node.isBinaryExpression(literal.getParent()) || (isInTable && syntax.isInTest(literal));
}
