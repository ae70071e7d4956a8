import { defineMigration, syntax } from 'depmigrate';
import { type ModuleDeclaration, Node, SyntaxKind, ts } from 'ts-morph';
import { spellings } from '../../../react/react-names.js';

export default defineMigration((context) => {
  const { edit, report } = context;
  const names = spellings(context, 'JSX').filter(syntax.isTypeScript);
  const globals = names.flatMap((name) => name.getParentIfKind(SyntaxKind.ModuleDeclaration) ?? []).filter(isGlobal);
  // A project that has put the global namespace back goes on using it.
  if (globals.some((namespace) => namespace.getInterface('Element') ?? namespace.getTypeAlias('Element'))) return;
  for (const namespace of globals) {
    // A library may declare its elements in both places, for both majors.
    if (/declare module ["']react["'/]/.test(namespace.getSourceFile().getFullText())) continue;
    report(namespace, "React no longer reads the global JSX namespace. Put this one inside declare module 'react'.");
  }
  for (const name of names.filter(isGlobalReference)) {
    // An import would make a module of a script, and hide what it declares from the other files.
    const local = isInModule(name)
      ? edit.addImport(name, 'react', 'JSX', { type: true, replacesGlobal: true })
      : 'React.JSX';
    if (local !== 'JSX') edit.replace(name, local);
  }
});

function isInModule(node: Node): boolean {
  return ts.isExternalModule(node.getSourceFile().compilerNode);
}

function isGlobal(namespace: ModuleDeclaration): boolean {
  const around = namespace.getFirstAncestorByKind(SyntaxKind.ModuleDeclaration);
  return around ? around.getName() === 'global' : !isInModule(namespace);
}

function isGlobalReference(name: Node): boolean {
  if (!syntax.memberOf(name) || syntax.declarations(name).length > 0) return false;
  const isImported = name.getFirstAncestor((above) => !Node.isQualifiedName(above))?.isKind(SyntaxKind.ImportType);
  const around = name.getFirstAncestorByKind(SyntaxKind.ModuleDeclaration)?.getName() ?? '';
  return !isImported && !/^(["']react["']|React|JSX)$/.test(around) && !name.getFirstAncestorByKind(SyntaxKind.JSDoc);
}
