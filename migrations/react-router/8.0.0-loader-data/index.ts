import { type MigrationContext, type Usage, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { MODULES } from '../api.js';

const MATCHES = ['useMatches()[]', 'UIMatch()', 'MetaArgs()', 'MetaArgs().matches[]'];

export default defineMigration((context) => {
  const { usages, edit, report } = context;
  const trace = (paths: string[], from: Node[]): Usage[] => (from.length > 0 ? usages.trace(paths, { from }) : []);
  const found = [
    ...usages.trace(
      MATCHES.map((match) => `${match}.data`),
      { module: MODULES },
    ),
    ...trace(['data', 'matches[].data'], findMetaArguments(context)),
    ...trace(['matches[].data'], parametersTyped(context, 'ComponentProps')),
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

/** The parameters annotated `Route.<name>`, with the `Route` that is generated for each route module. */
function parametersTyped({ filesWith }: MigrationContext, name: string): Node[] {
  return filesWith('+types/')
    .flatMap((file) => syntax.identifiers(file, name))
    .flatMap((identifier) => {
      const qualified = identifier.getParent();
      const source = Node.isQualifiedName(qualified) ? syntax.declarations(qualified.getLeft())[0] : undefined;
      const isGenerated = source
        ?.getFirstAncestor(Node.isImportDeclaration)
        ?.getModuleSpecifierValue()
        .includes('+types/');
      return (isGenerated && qualified?.getParent()?.getParent()) || [];
    });
}

function findMetaArguments(context: MigrationContext): Node[] {
  const { usages } = context;
  const annotated = usages
    .trace('MetaFunction', { module: MODULES })
    .flatMap(({ node }) => node.getParent()?.getParent() ?? []);
  const isFramework = context.workspaces.some((workspace) =>
    context.tree.children(workspace).some((name) => name.startsWith('react-router.config.')),
  );
  const exported = (isFramework ? context.filesWith('meta') : [])
    .flatMap((file) => [file.getFunction('meta'), file.getVariableDeclaration('meta')])
    .flatMap((declaration) =>
      declaration && /^export\b/.test((declaration.getFirstAncestor(Node.isVariableStatement) ?? declaration).getText())
        ? declaration
        : [],
    );
  const firstParameter = (holder: Node): Node[] => {
    const fn = usages.definition(holder);
    return Node.isParametered(fn) ? fn.getParameters().slice(0, 1) : [];
  };
  const untyped = exported
    .flatMap(firstParameter)
    .filter((parameter) => !(Node.isTyped(parameter) && parameter.getTypeNode()));
  return [
    ...parametersTyped(context, 'MetaArgs'),
    ...[...annotated, ...parametersTyped(context, 'MetaFunction')].flatMap(firstParameter),
    ...untyped,
  ];
}
