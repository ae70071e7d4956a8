import { posix } from 'node:path';
import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { isComponentFunction } from '../../../react/function-component.js';
import { reactUsages } from '../../../react/react-names.js';
import { filesAbove, pathOf } from '../../../common/declared.js';
import { openJson } from '../../../common/open-json.js';
import { isTypeScript } from '../../../common/nodes.js';

export default defineMigration((context) => {
  for (const { node } of reactUsages(context, ['useCallback()'])) {
    if (!Node.isCallExpression(node) || !isTypeScript(node) || node.getTypeArguments().length > 0) continue;
    // Anywhere else, the place of the call may give the parameters their types.
    const variable = node.getParentIfKind(SyntaxKind.VariableDeclaration);
    const [fn] = node.getArguments();
    if (!variable || variable.getTypeNode() || !isComponentFunction(fn)) continue;
    const untyped = fn.getParameters().find((parameter) => !parameter.getTypeNode() && !parameter.getInitializer());
    const [config] = untyped ? filesAbove(context, pathOf(context, node), 'tsconfig.json') : [];
    if (untyped && (!config || forbidsImplicitAny(context, config)))
      context.report(untyped, 'useCallback no longer makes untyped parameters any. Give them types.');
  }

  for (const { node } of reactUsages(context, ['Component', 'PureComponent'])) {
    const owner = node.getParentIfKind(SyntaxKind.ExpressionWithTypeArguments)?.getParent().getParent();
    if (!Node.isClassDeclaration(owner) || !isTypeScript(owner) || owner.getProperty('context')) continue;
    const read = syntax
      .identifiers(owner.getSourceFile(), 'context')
      .map((name) => name.getParent())
      .find(
        (access) =>
          access.getText() === 'this.context' && access.getAncestors().includes(owner) && isTakenApart(access),
      );
    if (read)
      context.report(
        read,
        'this.context is unknown now. Add "declare context: ContextType<typeof TheContext>" to the class.',
      );
  }
});

function isTakenApart(access: Node): boolean {
  const parent = access.getParent();
  return (
    Node.isPropertyAccessExpression(parent) ||
    (Node.isVariableDeclaration(parent) && !Node.isIdentifier(parent.getNameNode()))
  );
}

/** True also where the answer lies out of sight, in a package's or a referenced configuration. */
function forbidsImplicitAny(context: MigrationContext, path: string, depth = 0): boolean {
  const config = openJson(context.tree, path);
  if (!config) return true;
  const own = config.get(['compilerOptions', 'noImplicitAny']) ?? config.get(['compilerOptions', 'strict']);
  const base = config.get(['extends']);
  if (own !== undefined || base === undefined)
    return own === undefined ? config.get(['references']) !== undefined : own === true;
  if (typeof base !== 'string' || !base.startsWith('.') || depth > 5) return true;
  const next = posix.join(posix.dirname(path), base.replace(/(\.json)?$/, '.json'));
  return next.startsWith('..') || !context.tree.isFile(next) || forbidsImplicitAny(context, next, depth + 1);
}
