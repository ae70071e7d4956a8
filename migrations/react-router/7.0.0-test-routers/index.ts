import { defineMigration } from 'depmigrate';
import { Node } from 'ts-morph';

const TEST_FILE = /(^|[/._-])(tests?|testing|specs?)([/._-])/;

/**
 * A test runner may load `react-router/dom` and `react-router` as two copies of the router, so a test with a memory
 * router takes `RouterProvider` from the main entry.
 */
export default defineMigration(({ usages, edit, tree }) => {
  for (const specifier of usages.imports('react-router-dom')) {
    const declaration = specifier.getParent();
    const names = Node.isImportDeclaration(declaration)
      ? declaration.getNamedImports().map((name) => name.getName())
      : [];
    const isTest = TEST_FILE.test(specifier.getSourceFile().getFilePath().slice(tree.root.length));
    if (isTest && names.includes('RouterProvider') && names.includes('createMemoryRouter'))
      edit.replace(specifier, specifier.getText().replace('-dom', ''));
  }
});
