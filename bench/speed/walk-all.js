// The job as it is usually written with ts-morph: load every file and walk it. It splices each file once, which is
// far quicker than replaceWithText at each name.
import { writeFileSync } from 'node:fs';
import { Node, Project } from 'ts-morph';

const [module, from, to, write] = process.argv.slice(2);
for (const file of new Project().addSourceFilesAtPaths('**/*.{ts,tsx,js,jsx}')) {
  const imports = file
    .getImportDeclarations()
    .filter((declaration) => declaration.getModuleSpecifierValue() === module);
  const isImported = imports.some((declaration) =>
    declaration.getNamedImports().some((name) => name.getName() === from),
  );
  const namespaces = imports.map((declaration) => declaration.getNamespaceImport()?.getText());
  const names = [];
  file.forEachDescendant((node) => {
    if (!Node.isIdentifier(node) || node.getText() !== from) return;
    const parent = node.getParent();
    const isMember = Node.isPropertyAccessExpression(parent) && parent.getNameNode() === node;
    if (isMember ? namespaces.includes(parent.getExpression().getText()) : isImported) names.push(node);
  });
  if (names.length === 0) continue;
  const text = names.reduceRight(
    (code, name) => code.slice(0, name.getStart()) + to + code.slice(name.getEnd()),
    file.getFullText(),
  );
  if (write) writeFileSync(file.getFilePath(), text);
  else console.log(text);
}
