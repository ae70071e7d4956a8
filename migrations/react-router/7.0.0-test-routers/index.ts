import { defineMigration, pathOf } from 'depmigrate';
import { SyntaxKind } from 'ts-morph';

const TEST_FILE = /(^|[/._-])(tests?|testing|specs?)([/._-])/;

/**
 * A test runner may load `react-router/dom` and `react-router` as two copies of the router, so a test with a memory
 * router takes `RouterProvider` from the main entry.
 */
export default defineMigration(({ usages, edit }) => {
  for (const specifier of usages.imports('react-router-dom')) {
    const imports = specifier.getParentIfKind(SyntaxKind.ImportDeclaration)?.getNamedImports() ?? [];
    const names = imports.map((name) => name.getName());
    if (TEST_FILE.test(pathOf(specifier)) && names.includes('RouterProvider') && names.includes('createMemoryRouter'))
      edit.replace(specifier, specifier.getText().replace('-dom', ''));
  }
});
