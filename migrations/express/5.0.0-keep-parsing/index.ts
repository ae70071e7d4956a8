import { code, defineMigration, syntax } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';
import { parsersWithoutDefault } from '../body-default.js';
import { callsOf, findMembers, setsQueryParser } from '../routers.js';

export default defineMigration((context) => {
  const { edit, report } = context;
  const members = findMembers(context);
  const parsers = parsersWithoutDefault(context);
  // For each application, its name at the last of its parsers.
  const last = new Map<Node | undefined, Node>();
  for (const parser of parsers) {
    const use = members.find(
      ({ key, call }) => key === 'use' && call?.getArguments().length === 1 && call.getArguments()[0] === parser,
    );
    const statement = use?.call!.getParent();
    const owner = Node.isPropertyAccessExpression(use?.node) ? use.node.getExpression() : undefined;
    if (use?.certain && Node.isIdentifier(owner) && isInList(statement)) last.set(syntax.declarations(owner)[0], owner);
    else
      report(
        parser,
        'To have req.body default to {} here, follow this with (req, res, next) => { req.body ??= {}; next(); }.',
      );
  }
  for (const owner of last.values()) {
    const statement = owner.getFirstAncestorOrThrow(Node.isExpressionStatement);
    edit.insertAfter(
      statement,
      code`\n${owner.getText()}.use((req, _res, next) => {\n  req.body ??= {};\n  next();\n});`,
    );
  }
  if (!setsQueryParser(members)) for (const { call } of callsOf(context, ['default'])) extendQueries(call);

  function extendQueries(call: CallExpression): void {
    const variable = call.getParent();
    const statement = Node.isVariableDeclaration(variable) ? variable.getVariableStatement() : undefined;
    if (statement && Node.isVariableDeclaration(variable))
      edit.insertAfter(statement, code`\n${variable.getName()}.set('query parser', 'extended');`);
    else report(call, "To parse nested queries as before, call set('query parser', 'extended') on this application.");
  }
});

function isInList(statement: Node | undefined): boolean {
  return (
    Node.isExpressionStatement(statement) && /^(Block|SourceFile)$/.test(statement.getParentOrThrow().getKindName())
  );
}
