import { type MigrationContext, pathOf, removeDependency, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handlers } from '../handlers.js';
import { EXPRESS, type Member } from '../routers.js';

const GONE = {
  'static.mime':
    'express.static.mime is gone. Look types up with the mime-types package, and set your own in setHeaders.',
  query: "express.query is gone. Use app.set('query parser', …).",
};
const ASSIGNS_QUERY =
  'This middleware assigns req.query, which is read-only now. Clean the values where they are read.';
const BROKEN_MODULES = {
  'express-mongo-sanitize': ASSIGNS_QUERY,
  'xss-clean': ASSIGNS_QUERY,
  'express/lib/router': 'This file has left express. The router is now the package "router".',
  'express/lib/middleware': 'This file is gone. The application itself now does what it did.',
};

export function migrateApplication({ context, members }: Handlers): void {
  const { usages, edit, report } = context;
  for (const member of members) {
    const { owner, key, node, certain } = member;
    if (key === 'param') migrateParam(context, member);
    if (key === 'del' && owner === 'app') {
      if (certain) edit.rename(node, 'delete');
      else report(node, 'If this is an express application: del is gone. Write delete.');
    }
    if (/^(_router|lazyrouter)$/.test(key) && !/\.router\b/.test(node.getFirstAncestor(Node.isStatement)!.getText()))
      report(node, `app.${key} is gone. The router is app.router, and its layers have matchers in place of regexp.`);
  }
  for (const [path, message] of Object.entries(GONE))
    for (const { node, direct } of usages.trace(path, EXPRESS)) if (direct) report(node, message);
}

function migrateParam({ values, edit, report }: MigrationContext, { owner, args, certain }: Member): void {
  const [name, callback] = args;
  if (!name) return;
  if (!callback || values.is(name, 'function'))
    report(name, 'param(fn) is gone. Make each callback yourself, and pass it as param(name, callback).');
  else if (owner === 'router' && values.is(name, 'array'))
    report(name, 'router.param takes one name now. Call it once for each.');
  else if (certain && syntax.stringOf(name)?.startsWith(':')) edit.replace(name, name.getText().replace(':', ''));
  else if (values.string(name)?.startsWith(':'))
    report(name, 'param no longer drops a colon before the name. Drop it here.');
}

/** Packages that reach into what express 5 has changed. */
export function migrateCompanions({ usages, edit, report, tree }: MigrationContext): void {
  for (const [module, message] of Object.entries(BROKEN_MODULES))
    for (const literal of usages.imports(module)) report(literal, message);
  const patches = usages.imports('express-async-errors');
  const statementOf = (literal: Node): Node => literal.getFirstAncestorOrThrow(Node.isStatement);
  const areBare = patches.every((one) => /^(import\s*|require\()['"][^'"]+['"]\)?;?$/.test(statementOf(one).getText()));
  for (const literal of patches) {
    if (areBare) {
      edit.remove(statementOf(literal));
      removeDependency(tree, pathOf(literal), 'express-async-errors');
    } else report(literal, 'This fails to load on express 5, which handles rejected promises itself. Remove it.');
  }
}
