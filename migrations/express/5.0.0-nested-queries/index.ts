import { code, defineMigration } from 'depmigrate';
import { Node } from 'ts-morph';
import { insertBelow } from '../nodes.js';
import { callsOf, findMembers, setsQueryParser } from '../routers.js';

export default defineMigration((context) => {
  if (setsQueryParser(findMembers(context))) return;
  for (const { call } of callsOf(context, ['default'])) {
    const variable = call.getParent();
    const statement = Node.isVariableDeclaration(variable) ? variable.getVariableStatement() : undefined;
    if (statement && Node.isVariableDeclaration(variable))
      insertBelow(context, statement, code`${variable.getName()}.set('query parser', 'extended');`);
    else
      context.report(
        call,
        "To parse nested queries as before, call set('query parser', 'extended') on this application.",
      );
  }
});
