import { defineMigration, syntax } from 'depmigrate';
import { Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { CODES, isWrittenIssue } from '../issue-forms.js';
import { isPinned, traceExports } from '../zod.js';
import { OLD_MESSAGE, OLD_MESSAGE_WORDS, adviceFor } from './advice.js';

/** Reports errors, issues and default messages that are written out in the form of zod 3, as tests have them. */
export default defineMigration(({ filesWith, usages, report }) => {
  const reported = new Set<Node>();
  for (const file of filesWith(...CODES).filter((each) => !isPinned(each))) {
    for (const name of syntax.identifiers(file, 'code')) {
      const issue = name.getParentIfKind(SyntaxKind.PropertyAssignment)?.getParent();
      const advice = issue && isWrittenIssue(issue) && !isAdded(issue) && adviceFor(issue);
      if (!advice) continue;
      reported.add(issue);
      report(name, advice);
    }
  }
  for (const file of filesWith(...OLD_MESSAGE_WORDS).filter((each) => !isPinned(each))) {
    for (const literal of oldMessagesIn(file)) {
      if (isCompared(literal) && !literal.getAncestors().some((above) => reported.has(above)))
        report(
          literal,
          'This is a default message of zod 3, and zod 4 words it differently. Update it, or give the schema a message of its own.',
        );
    }
  }
  for (const { node, certain, direct } of traceExports(usages, ['ZodError()'])) {
    if (certain && direct && Node.isNewExpression(node) && isExpected(node))
      report(node, 'A ZodError that is made with new no longer equals one that parsing gives. Compare their issues.');
  }
});

function isExpected(value: Node): boolean {
  const matcher = value.getParentIfKind(SyntaxKind.CallExpression)?.getExpression();
  return /^(to(Strict)?Equal|deep(Strict)?Equal)$/.test((matcher && syntax.keyOf(matcher)) ?? '');
}

function isAdded(issue: Node): boolean {
  return /addIssue$/.test(issue.getParentIfKind(SyntaxKind.CallExpression)?.getExpression().getText() ?? '');
}

function oldMessagesIn(file: SourceFile): Node[] {
  return [...file.getFullText().matchAll(new RegExp(OLD_MESSAGE, 'g'))].flatMap(({ index }) => {
    const node = file.getDescendantAtPos(index);
    return node && node.getStart() <= index && Node.isLiteralLike(node) ? [node] : [];
  });
}

function isCompared(literal: Node): boolean {
  const call = literal.getFirstAncestorByKind(SyntaxKind.CallExpression)?.getExpression().getText() ?? '';
  return (
    /\b(expect|assert|should)\b|\.(includes|startsWith|match|test|equal|deepEqual)$/.test(call) ||
    Node.isBinaryExpression(literal.getParent())
  );
}
