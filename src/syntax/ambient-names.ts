import { ts } from 'ts-morph';

/** What a declaration file gives to code that does not import it: globals, and the modules that it declares by name. */
export function ambientNamesIn(text: string): { globals: string[]; modules: string[] } {
  const file = ts.createSourceFile('index.d.ts', text, ts.ScriptTarget.Latest);
  const blocks = file.statements.filter(ts.isModuleDeclaration);
  const statements = [
    ...file.statements.filter((statement) => !ts.isExternalModule(file) || ts.isNamespaceExportDeclaration(statement)),
    ...blocks
      .filter(({ flags }) => flags & ts.NodeFlags.GlobalAugmentation)
      .flatMap(({ body }) => (body && ts.isModuleBlock(body) ? body.statements : [])),
  ];
  const declarations = statements.flatMap((statement): readonly ts.Node[] =>
    ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement],
  );
  const names = declarations.flatMap((node) => (node as ts.NamedDeclaration).name ?? []);
  return {
    globals: names.filter(ts.isIdentifier).map((name) => name.text),
    modules: blocks.flatMap(({ name }) => (ts.isStringLiteral(name) ? name.text : [])),
  };
}
