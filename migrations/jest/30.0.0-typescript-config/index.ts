import { defineMigration, syntax } from 'depmigrate';
import { type ImportDeclaration, Node, type SourceFile } from 'ts-morph';

const CONFIG = /^jest\b.*config.*\.ts$/;
const WHY = 'From Node 22.18 on, Jest loads this config as an ES module.';
const COMMON_JS = {
  __dirname: 'Use import.meta.dirname.',
  __filename: 'Use import.meta.filename.',
  require: 'Use import, or createRequire(import.meta.url).',
};

/** Where Node strips types itself, Jest leaves a TypeScript config to it, and not to ts-node. */
export default defineMigration(({ filesWith, edit, report }) => {
  for (const file of filesWith('export default', 'next/jest').filter(isLoadedAsModule)) {
    for (const declaration of file.getImportDeclarations()) {
      const [specifier, advice] = [declaration.getModuleSpecifier(), importAdvice(declaration)];
      if (specifier.getLiteralText() === 'next/jest')
        edit.replace(specifier, specifier.getText().replace('jest', 'jest.js'));
      if (advice) report(specifier, `${WHY} ${advice}`);
    }
    for (const [name, advice] of Object.entries(COMMON_JS)) {
      const use = syntax.identifiers(file, name).find(isGlobal);
      if (use) report(use, `${WHY} ${advice}`);
    }
  }
});

function isLoadedAsModule(file: SourceFile): boolean {
  return CONFIG.test(file.getBaseName()) && !file.getFullText().includes('@jest-config-loader');
}

function importAdvice(declaration: ImportDeclaration): string | undefined {
  const path = declaration.getModuleSpecifierValue();
  if (declaration.isTypeOnly() || declaration.getAttributes()) return undefined;
  if (path.endsWith('.json')) return 'Read the JSON with readFileSync.';
  return path.startsWith('.') && !/\.[cm]?[jt]s$/.test(path) ? 'Name the file in full, with its ending.' : undefined;
}

function isGlobal(name: Node): boolean {
  const parent = name.getParentOrThrow();
  const isName = Node.hasName(parent) && parent.getNameNode() === name;
  return !isName && syntax.declarations(name).length === 0;
}
