import { type MigrationContext, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { componentAt } from '../function-component.js';
import { isReactFile } from '../react-names.js';
import { moveToParameters } from './move-to-parameters.js';

const ADVICE = 'React 19 ignores the defaultProps of a function component. Make them default parameters';

/** Turns the `defaultProps` of function components into default parameters, or reports why not. Classes keep theirs. */
export function moveDefaultProps(context: MigrationContext): void {
  const accesses = context
    .filesWith('defaultProps')
    .filter(isReactFile)
    .flatMap((file) => syntax.identifiers(file, 'defaultProps'))
    .flatMap((name) => {
      const access = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
      return access?.getNameNode() === name
        ? [{ access, owner: context.usages.definition(access.getExpression()) }]
        : [];
    });
  for (const { access, owner } of accesses) {
    const assignment = access.getParentIfKind(SyntaxKind.BinaryExpression);
    if (!assignment || !syntax.isWritten(access) || isClass(context, access.getExpression(), owner)) continue;
    const component = componentAt(context, access.getExpression());
    const isShared = accesses.some((other) => other.owner === owner && other.access !== access);
    const obstacle = !component
      ? ', unless this is a class.'
      : isShared
        ? '; other code uses this object too.'
        : moveToParameters(context, assignment, component);
    if (obstacle) context.report(access.getNameNode(), ADVICE + obstacle);
  }
}

function isClass({ usages }: MigrationContext, expression: Node, owner: Node): boolean {
  // `memo(Class)` leads to the class too, but is not one.
  const isWrapped = Node.isCallExpression(
    syntax.declarations(expression)[0]?.getParentIfKind(SyntaxKind.VariableDeclaration)?.getInitializer(),
  );
  if (Node.isClassDeclaration(owner) || Node.isClassExpression(owner)) return !isWrapped;
  if (Node.isCallExpression(owner)) return /(createReactClass|createClass)$/.test(owner.getExpression().getText());
  return (
    Node.isObjectLiteralExpression(usages.definition(owner)) ||
    (/\.prototype\b/.test(owner.getSourceFile().getFullText()) &&
      syntax.references(owner).some((use) => syntax.keyOf(use.getParent()) === 'prototype'))
  );
}
