import { posix } from 'node:path';
import { type DataFile, type Tree, defineMigration, openData, syntax } from 'depmigrate';
import { SyntaxKind } from 'ts-morph';
import { reactCalls, reactUsages } from '../../../react/react-names.js';
import { isTakenApart } from '../is-taken-apart.js';

export default defineMigration((context) => {
  const { manifests, report, tree } = context;
  for (const call of reactCalls(context, 'useCallback').filter(syntax.isTypeScript)) {
    // Anywhere else, the place of the call may give the parameters their types.
    const variable = call.getParentIfKind(SyntaxKind.VariableDeclaration);
    const [fn] = call.getArguments();
    if (!variable || variable.getTypeNode() || call.getTypeArguments().length > 0 || !syntax.isFunction(fn)) continue;
    const untyped = fn.getParameters().find((parameter) => !parameter.getTypeNode() && !parameter.getInitializer());
    if (untyped && forbidsImplicitAny(tree, manifests.above(call, 'tsconfig.json')[0]))
      report(untyped, 'useCallback no longer makes untyped parameters any. Give them types.');
  }

  for (const { node } of reactUsages(context, 'Component', 'PureComponent')) {
    const owner = node
      .getParent()
      ?.getParentIfKind(SyntaxKind.HeritageClause)
      ?.getParentIfKind(SyntaxKind.ClassDeclaration);
    if (!owner || !syntax.isTypeScript(owner) || owner.getProperty('context')) continue;
    const members = syntax.identifiers(owner.getSourceFile(), 'context').map((name) => name.getParent());
    const read = members.find(
      (one) => one.getText() === 'this.context' && one.getAncestors().includes(owner) && isTakenApart(one),
    );
    if (read)
      report(read, 'this.context is unknown now. Add "declare context: ContextType<typeof TheContext>" to the class.');
  }
});

/** True also where the answer lies out of sight, in a package's or a referenced configuration. */
function forbidsImplicitAny(tree: Tree, config: DataFile | undefined, depth = 0): boolean {
  if (!config) return true;
  const own = config.get(['compilerOptions', 'noImplicitAny']) ?? config.get(['compilerOptions', 'strict']);
  const base = config.get(['extends']);
  if (own !== undefined) return own === true;
  if (base === undefined) return config.get(['references']) !== undefined;
  if (typeof base !== 'string' || !base.startsWith('.') || depth > 5) return true;
  const next = posix.join(config.placeOf([]).path, '..', base.replace(/(\.json)?$/, '.json'));
  return next.startsWith('..') || forbidsImplicitAny(tree, openData(tree, next), depth + 1);
}
