import { defineMigration, syntax } from 'depmigrate';
import { type ModuleDeclaration, Node, SyntaxKind, ts } from 'ts-morph';
import { isReactFile } from '../../../react/react-names.js';
import { isTypeScript } from '../../../common/nodes.js';

export default defineMigration(({ edit, report, filesWith }) => {
  const files = filesWith('JSX').filter((file) => isTypeScript(file) && isReactFile(file));
  const names = files.flatMap((file) => syntax.identifiers(file, 'JSX'));
  const globals = names.flatMap((name) => name.getParentIfKind(SyntaxKind.ModuleDeclaration) ?? []).filter(isGlobal);
  // A project that has put the global namespace back goes on using it.
  if (globals.some((namespace) => namespace.getInterface('Element') ?? namespace.getTypeAlias('Element'))) return;
  for (const namespace of globals) {
    // A library may declare its elements in both places, for both majors.
    if (/declare module ["']react["'/]/.test(namespace.getSourceFile().getFullText())) continue;
    report(
      namespace.getNameNode() as Node,
      "React no longer reads the global JSX namespace. Put this one inside declare module 'react'.",
    );
  }
  for (const name of names.filter(isGlobalReference)) {
    const file = name.getSourceFile();
    // An import would make a module of a script, and hide what it declares from the other files.
    if (!ts.isExternalModule(file.compilerNode)) edit.insertBefore(name, 'React.');
    else {
      const local = edit.addImport(name, 'react', 'JSX', { type: true, replacesGlobal: true });
      if (local !== 'JSX') edit.replace(name, local);
    }
  }
});

function isGlobal(namespace: ModuleDeclaration): boolean {
  const around = namespace.getFirstAncestorByKind(SyntaxKind.ModuleDeclaration);
  return around ? around.getName() === 'global' : !ts.isExternalModule(namespace.getSourceFile().compilerNode);
}

function isGlobalReference(name: Node): boolean {
  const parent = name.getParent();
  const left = Node.isQualifiedName(parent)
    ? parent.getLeft()
    : Node.isPropertyAccessExpression(parent) && parent.getExpression();
  const isImported = name.getFirstAncestor((above) => !Node.isQualifiedName(above))?.isKind(SyntaxKind.ImportType);
  const around = name.getFirstAncestorByKind(SyntaxKind.ModuleDeclaration)?.getName() ?? '';
  const isInReact = /^(["']react["']|React|JSX)$/.test(around);
  return (
    left === name &&
    !isImported &&
    !isInReact &&
    !name.getFirstAncestorByKind(SyntaxKind.JSDoc) &&
    syntax.declarations(name).length === 0
  );
}
