import {
  type Tree,
  addExport,
  editSourceFile,
  generateFiles,
  joinPathFragments,
  names,
  readProjectConfiguration,
} from 'depmigrate/generators';
import { type SourceFile, SyntaxKind } from 'ts-morph';

interface Options {
  name: string;
  project: string;
}

export default function (tree: Tree, options: Options): void {
  const project = readProjectConfiguration(tree, options.project);
  const source = project.sourceRoot ?? joinPathFragments(project.root, 'src');
  const entity = names(options.name);
  const specifier = (part: string): string => `./${entity.fileName}/${entity.fileName}.${part}.js`;

  generateFiles(tree, joinPathFragments(__dirname, 'files'), source, entity);
  for (const part of ['entity', 'repository', 'controller']) {
    addExport(tree, joinPathFragments(source, 'index.ts'), specifier(part));
  }
  editSourceFile(tree, joinPathFragments(source, `${project.name}.module.ts`), (file) =>
    register(file, `${entity.className}Controller`, specifier('controller')),
  );
}

function register(file: SourceFile, controller: string, moduleSpecifier: string): void {
  const controllers = file
    .getDescendantsOfKind(SyntaxKind.PropertyAssignment)
    .find((property) => property.getName() === 'controllers')
    ?.getInitializerIfKind(SyntaxKind.ArrayLiteralExpression);
  if (!controllers) throw new Error(`${file.getBaseName()} has no list of controllers.`);
  if (controllers.getElements().some((element) => element.getText() === controller)) return;
  controllers.addElement(controller);
  file.addImportDeclaration({ namedImports: [controller], moduleSpecifier });
}
