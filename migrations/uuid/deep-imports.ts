import { type MigrationContext, code } from 'depmigrate';
import { Node, type StringLiteral, SyntaxKind } from 'ts-morph';

/** Turns `uuid/v4` and its kin, which 7 deprecates and 8 removes, into named exports. */
export function replaceDeepImports(context: MigrationContext): void {
  const { usages, edit, report, apply } = context;
  const imported = new Map<string, string>();
  for (const literal of usages.imports()) {
    const path = literal.getLiteralText().replace(/^[^/]+\/?/, '');
    const name = /^(v[1345])(\.js)?$/.exec(path)?.[1];
    if (path === '' || path === 'package.json') continue;
    if (!name) report(literal, 'uuid has no deep imports any more. Import what is needed from "uuid" by name.');
    else if (toDefaultImport(context, literal)) imported.set(`uuid/${path}`, name);
    else if (!rewriteRequire(context, literal, name))
      report(literal, `uuid/${name} is gone. Name "uuid" here, where the function is the export ${name}.`);
  }
  // One at a time, so that each joins the import that the one before has made.
  for (const [module, as] of imported) {
    edit.flush();
    apply([{ kind: 'moveExport', module, name: 'default', to: 'uuid', as }], { interop: false, escapes: 'never' });
  }
  edit.flush();
  const advice = 'uuid no longer takes "binary". Pass (undefined, new Array(16)) to get the bytes.';
  apply(
    ['v1', 'v4'].map((name) => ({ kind: 'rewrite', from: `${name}('binary')`, report: advice })),
    { interop: true, escapes: 'never' },
  );
}

/** Makes an import of the whole module one of its default export. Gives whether it is that now. */
function toDefaultImport({ edit }: MigrationContext, literal: StringLiteral): boolean {
  const parent = literal.getParentOrThrow();
  const equals = parent.getParentIfKind(SyntaxKind.ImportEqualsDeclaration);
  const namespace = parent.asKind(SyntaxKind.ImportDeclaration)?.getNamespaceImport();
  if (namespace) edit.replace(namespace.getParentOrThrow(), namespace.getText());
  else if (equals && !equals.hasExportKeyword())
    edit.replace({ file: literal, start: equals.getNameNode().getEnd(), end: parent.getEnd() }, [' from ', literal]);
  else return !Node.isCallExpression(parent) && /^import\s+[\w$]|[{,]\s*default\b/.test(parent.getText());
  return true;
}

function rewriteRequire({ edit }: MigrationContext, literal: StringLiteral, name: string): boolean {
  const call = literal.getParentIfKind(SyntaxKind.CallExpression);
  if (!call || !/(^|\.)require(Actual)?$/.test(call.getExpression().getText())) return false;
  const variable = call.getParentIfKind(SyntaxKind.VariableDeclaration);
  const local = variable?.getTypeNode() ? undefined : variable?.getNameNode().asKind(SyntaxKind.Identifier);
  if (local) edit.replace(local, code`{ ${local.getText() === name ? name : `${name}: ${local.getText()}`} }`);
  else edit.insertAfter(call, `.${name}`);
  edit.replace(literal, literal.getText().replace(/\/[\w.]+/, ''));
  return true;
}
