import { code, defineMigration } from 'depmigrate';
import { Node } from 'ts-morph';
import { insertBelow } from '../nodes.js';
import { exportCalls, findMembers, setsQueryParser } from '../routers.js';

const ADVICE = "To parse nested queries as before, call set('query parser', 'extended') on this application.";

export default defineMigration((context) => {
  if (setsQueryParser(findMembers(context))) return;
  for (const { call } of exportCalls(context, ['default()'])) {
    const app = call.getParentIf(Node.isVariableDeclaration);
    const statement = app?.getVariableStatement();
    if (statement) insertBelow(context, statement, code`${app!.getName()}.set('query parser', 'extended');`);
    else context.report(call, ADVICE);
  }
});
