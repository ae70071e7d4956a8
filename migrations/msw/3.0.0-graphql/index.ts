import { type Change, addDependency, code, defineMigration } from 'depmigrate';
import { Node } from 'ts-morph';

const MOVED = [
  ...['graphql', 'GraphQLHandler', 'GraphQLRequestHandler', 'GraphQLOperationHandler', 'GraphQLResponseResolver'],
  ...['GraphQLQuery', 'GraphQLVariables', 'GraphQLRequestBody', 'GraphQLResponseBody', 'GraphQLJsonRequestBody'],
  ...['GraphQLOperationType', 'GraphQLCustomPredicate', 'ParsedGraphQLRequest'],
];

export default defineMigration(({ usages, edit, report, apply, tree }) => {
  apply([
    ...MOVED.map((name): Change => ({ kind: 'moveExport', name, to: 'msw/graphql' })),
    { kind: 'moveExport', name: 'GraphQLLinkHandlers', to: 'msw/graphql', as: 'GraphQLLink' },
    { kind: 'renameModule', from: 'msw/core/graphql', to: 'msw/graphql' },
  ]);
  // msw no longer brings the graphql package along.
  const users = usages
    .trace('graphql', { module: ['msw', 'msw/core/graphql'] })
    .map(({ node }) => node.getSourceFile());
  for (const file of new Set(users)) addDependency(tree, file.getFilePath(), 'graphql', '^16.0.0', 'devDependencies');
  edit.flush();

  const advice = "Operations now start from an endpoint. graphql.link('*') stands for all, as graphql itself did.";
  const paths = ['graphql.query', 'graphql.mutation', 'graphql.operation'];
  for (const { node, certain, direct } of usages.trace(paths, { module: ['msw', 'msw/graphql'] })) {
    if (!direct) continue;
    if (certain && Node.isPropertyAccessExpression(node)) edit.insertAfter(node.getExpression(), code`.link('*')`);
    else if (!Node.isIdentifier(node)) report(node, advice);
  }
});
