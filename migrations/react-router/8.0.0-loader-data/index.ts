import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { MODULES, firstParameterOf } from '../api.js';

const DATA = ['useMatches()[].data', 'UIMatch().data', 'MetaArgs().data', 'MetaArgs().matches[].data'];

export default defineMigration((context) => {
  const { usages, edit, report } = context;
  const found = [
    ...usages.trace(DATA, { module: MODULES }),
    ...usages.trace(['data', 'matches[].data'], { from: findMetaArguments(context) }),
    ...usages.trace('matches[].data', { from: typedAs(context, 'ComponentProps') }),
  ];
  const certain = new Set(found.flatMap((usage) => (usage.certain && usage.name) || []));
  for (const name of new Set(found.flatMap((usage) => usage.name ?? []))) {
    const object = name.getParent()?.getParent();
    const hasBoth = Node.isObjectLiteralExpression(object) && object.getProperty('loaderData') !== undefined;
    if (!certain.has(name))
      report(name, "If this is the data of a route's match or meta function, it is now loaderData.");
    else if (hasBoth) edit.remove(name.getParentOrThrow());
    else edit.rename(name, 'loaderData');
  }
});

/** What is annotated `Route.<name>`, with the `Route` that is generated for each route module. */
function typedAs({ filesWith }: MigrationContext, name: string): Node[] {
  const identifiers = filesWith('+types/').flatMap((file) => syntax.identifiers(file, name));
  return identifiers.flatMap((identifier) => {
    const qualified = identifier.getParentIfKind(SyntaxKind.QualifiedName);
    const source = qualified && syntax.declarations(qualified.getLeft())[0]?.getFirstAncestor(Node.isImportDeclaration);
    return (source?.getModuleSpecifierValue().includes('+types/') && qualified?.getParent().getParent()) || [];
  });
}

function findMetaArguments(context: MigrationContext): Node[] {
  const { usages, files, filesWith } = context;
  const annotated = usages
    .trace('MetaFunction', { module: MODULES })
    .flatMap(({ node }) => node.getParent()?.getParent() ?? []);
  const untyped = (files('**/react-router.config.*').length > 0 ? filesWith('meta') : [])
    .flatMap((file) => file.getFunction('meta') ?? file.getVariableDeclaration('meta') ?? [])
    .filter((meta) => meta.hasExportKeyword())
    .flatMap((meta) => firstParameterOf(context, meta))
    .filter((parameter) => !(Node.isTyped(parameter) && parameter.getTypeNode()));
  const functions = [...annotated, ...typedAs(context, 'MetaFunction')];
  return [...typedAs(context, 'MetaArgs'), ...functions.flatMap((fn) => firstParameterOf(context, fn)), ...untyped];
}
