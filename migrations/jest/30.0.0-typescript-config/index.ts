import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { type ImportDeclaration, Node, type SourceFile } from 'ts-morph';

const CONFIG = /^jest\b.*config.*\.ts$/;
const WHY = 'From Node 22.18 on, Jest loads this config as an ES module.';
const COMMON_JS = {
  __dirname: 'Use import.meta.dirname.',
  __filename: 'Use import.meta.filename.',
  require: 'Use import, or createRequire(import.meta.url).',
};

/** Where Node strips types itself, Jest leaves a TypeScript config to it, and not to ts-node. */
export default defineMigration((context) => {
  const { usages, edit } = context;
  for (const literal of usages.imports('next')) {
    if (literal.getLiteralText() !== 'next/jest' || !Node.isImportDeclaration(literal.getParent())) continue;
    if (!isLoadedAsModule(literal.getSourceFile())) continue;
    const end = literal.getEnd() - 1;
    edit.replace({ file: literal, start: end - 'jest'.length, end }, 'jest.js');
  }
  for (const file of context.filesWith('export default').filter(isLoadedAsModule)) reportCommonJs(context, file);
});

function isLoadedAsModule(file: SourceFile): boolean {
  return CONFIG.test(file.getBaseName()) && !file.getFullText().includes('@jest-config-loader');
}

function reportCommonJs({ report }: MigrationContext, file: SourceFile): void {
  for (const declaration of file.getImportDeclarations()) {
    const advice = importAdvice(declaration);
    if (advice) report(declaration.getModuleSpecifier(), `${WHY} ${advice}`);
  }
  for (const [name, advice] of Object.entries(COMMON_JS)) {
    const use = syntax.identifiers(file, name).find(isGlobal);
    if (use) report(use, `${WHY} ${advice}`);
  }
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
