// The job as it is usually written with ts-morph: load every file and walk it. It splices each file once, which is
// far quicker than replaceWithText at each name.
import { writeFileSync } from 'node:fs';
import { Node, Project, SyntaxKind } from 'ts-morph';

const [module, from, to, write] = process.argv.slice(2);
for (const file of new Project().addSourceFilesAtPaths('**/*.{ts,tsx,js,jsx}')) {
  const names = [];
  file.forEachDescendant((node) => {
    if (!Node.isIdentifier(node) || node.getText() !== from) return;
    const parent = node.getParent();
    if (!Node.isPropertyAccessExpression(parent) || parent.getNameNode() !== node) names.push(node);
  });
  if (
    !names.some(
      (name) => name.getFirstAncestorByKind(SyntaxKind.ImportDeclaration)?.getModuleSpecifierValue() === module,
    )
  )
    continue;
  const text = names.reduceRight(
    (code, name) => code.slice(0, name.getStart()) + to + code.slice(name.getEnd()),
    file.getFullText(),
  );
  if (write) writeFileSync(file.getFilePath(), text);
  else console.log(text);
}
