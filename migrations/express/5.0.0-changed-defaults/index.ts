import { type MigrationContext, code, defineMigration } from 'depmigrate';
import { Node } from 'ts-morph';
import { Handlers } from '../handlers.js';
import { methodCalls } from '../method-calls.js';
import { type Member, exportCalls, setsQueryParser } from '../routers.js';
import { keepListenErrors } from './listen.js';
import { reportNestedQueries } from './queries.js';
import { reportServedFiles } from './served-files.js';

export default defineMigration((context) => {
  const { edit, report, usages } = context;
  const handlers = new Handlers(context);
  keepExtendedForms(context);
  for (const member of handlers.members) {
    if (member.key === 'listen' && member.owner === 'app') keepListenErrors(context, member);
    reportWildcardName(context, member);
  }
  for (const { node, certain } of handlers.trace('request', ['host']).filter(({ direct }) => direct)) {
    if (!certain) report(node, 'If this is a request of express: host now includes the port. Write hostname.');
    else if (!Node.isIdentifier(node)) edit.rename(node, 'hostname');
  }
  const cookies = methodCalls(handlers, 'response', ['clearCookie']).flatMap(({ args }) => args.slice(1));
  for (const key of ['maxAge', 'expires']) {
    const advice = `clearCookie now ignores ${key} and ends the cookie at once. To keep an empty one, use res.cookie.`;
    for (const property of usages.traceOptions(cookies, key).own)
      if (!/:\s*(0|-\d+|new Date\([01]\))$/.test(property.getText())) report(property, advice);
  }
  if (!setsQueryParser(handlers.members)) reportNestedQueries(handlers);
  reportServedFiles(handlers);
});

function keepExtendedForms(context: MigrationContext): void {
  const { values, edit, report } = context;
  for (const { call, args, certain } of exportCalls(context, ['urlencoded()'])) {
    const [options] = args;
    if (values.option(options, 'extended').properties.length > 0) continue;
    if (certain && !options) edit.insertInto(call, code`{ extended: true }`);
    else if (certain && Node.isObjectLiteralExpression(options)) edit.insertInto(options, code`extended: true`, 0);
    else report(call, 'urlencoded no longer parses nested fields by default. Pass extended: true.');
  }
}

/** Both versions take `/ab*cd`, with different meanings. */
function reportWildcardName({ values, filesWith, report }: MigrationContext, { path }: Member): void {
  const word = /^[^{]*(?<!:\w+)\*([a-z]\w*)/i.exec(values.string(path) ?? '')?.[1];
  if (word && !/splat|path|wild|all|any|rest/i.test(word) && filesWith(`params.${word}`).length === 0)
    report(
      path!,
      `"${word}" is now the wildcard's name, not text to match. For the old meaning, write {*splat}${word}.`,
    );
}
