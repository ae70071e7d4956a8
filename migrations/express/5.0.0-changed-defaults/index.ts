import { type MigrationContext, code, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { Handlers } from '../handlers.js';
import { methodCalls } from '../method-calls.js';
import { callOf, stringOf } from '../../common/nodes.js';
import { accessOn } from '../nodes.js';
import { parserCalls, pathOf, setsQueryParser } from '../routers.js';
import { reportDotFolders } from './dot-folders.js';
import { keepListenErrors } from './listen.js';

export default defineMigration((context) => {
  const { edit, report, usages } = context;
  const handlers = new Handlers(context);
  keepExtendedForms(context);
  for (const member of handlers.members) {
    if (member.key === 'listen' && member.owner === 'app') keepListenErrors(context, member);
    const path = pathOf(member);
    const word = /^[^{]*(?<!:\w+)\*([a-z]\w*)/i.exec((path && stringOf(usages.definition(path))) ?? '')?.[1];
    if (word && !/splat|path|wild|all|any|rest/i.test(word) && context.filesWith(`params.${word}`).length === 0)
      report(
        path!,
        `"${word}" is now the wildcard's name, not text to match. For the old meaning, write {*splat}${word}.`,
      );
  }
  for (const { node, certain } of handlers.trace('request', ['host']).filter(({ direct }) => direct)) {
    if (certain && !Node.isIdentifier(node)) edit.rename(node, 'hostname');
    else if (!certain) report(node, 'If this is a request of express: host now includes the port. Write hostname.');
  }
  const cookies = methodCalls(handlers, 'response', ['clearCookie']).flatMap(({ list }) => list.slice(1));
  for (const key of ['maxAge', 'expires']) {
    for (const property of usages
      .traceOptions(cookies, key)
      .own.filter((one) => !/:\s*(0|-\d+|new Date\([01]\))$/.test(one.getText())))
      report(
        property,
        `clearCookie now ignores ${key} and ends the cookie at once. To keep an empty one, use res.cookie.`,
      );
  }
  if (!setsQueryParser(handlers.members)) reportNestedQueries(handlers);
  reportDotFolders(handlers);
});

function keepExtendedForms(context: MigrationContext): void {
  const { usages, edit, report } = context;
  for (const { call, certain } of parserCalls(context, ['urlencoded'])) {
    const [options] = call.getArguments();
    const { own, shared } = usages.traceOptions(options ?? [], 'extended');
    if (own.length + shared.length > 0) continue;
    if (certain && !options) edit.insertInto(call, code`{ extended: true }`);
    else if (certain && Node.isObjectLiteralExpression(options)) edit.insertInto(options, code`extended: true`, 0);
    else report(call, 'urlencoded no longer parses nested fields by default. Pass extended: true.');
  }
}

/** The default parser no longer makes objects and arrays of `a[b]=1` and `a[]=1`. */
function reportNestedQueries(handlers: Handlers): void {
  const { report } = handlers.context;
  const fix = "To keep that, add app.set('query parser', 'extended').";
  const isField = (access: Node): boolean => {
    const key = syntax.keyOf(access);
    return key === undefined || (!callOf(access) && key !== 'length' && !/^\d+$/.test(key));
  };
  const isNested = (node: Node): boolean => {
    const [access, parent] = [accessOn(node), syntax.outer(node).getParent()];
    const variable = Node.isBindingElement(node) ? node : Node.isVariableDeclaration(parent) ? parent : undefined;
    const isTakenApart =
      Node.isSpreadAssignment(parent) ||
      Node.isForInStatement(parent) ||
      /^Object\.(keys|entries|values)\(/.test(Node.isCallExpression(parent) ? parent.getText() : '');
    return access ? isField(access) : isTakenApart || Node.isObjectBindingPattern(variable?.getNameNode());
  };
  const uses = handlers.trace('request', ['query', 'query.*']).filter(({ certain }) => certain);
  const nested = uses.filter(({ node, path }) => path !== 'query' && isNested(node));
  for (const { node } of nested) report(node, `A query such as a[b]=1 is no longer parsed into an object. ${fix}`);
  const handedOn = uses.find(({ node, path }) => {
    const call = syntax.outer(node).getParent();
    return path === 'query' && Node.isCallExpression(call) && !/^(console|debug|Object|JSON)\b/.test(call.getText());
  });
  if (handedOn && nested.length === 0)
    report(
      handedOn.node,
      `The whole query is handed on here, and a[b]=1 and a[]=1 are no longer parsed into objects and arrays. ${fix}`,
    );
}
