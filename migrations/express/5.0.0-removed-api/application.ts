import { type MigrationContext, removeDependency } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handlers } from '../handlers.js';
import { isFunction, stringOf } from '../../common/nodes.js';
import { type Member, traceExports } from '../routers.js';

export function migrateApplication({ context, members }: Handlers): void {
  const { edit, report } = context;
  for (const member of members) {
    const { owner, key, node, certain } = member;
    if (key === 'del' && owner === 'app' && certain) edit.rename(node, 'delete');
    else if (key === 'del' && owner === 'app')
      report(node, 'If this is an express application: del is gone. Write delete.');
    else if (key === 'param') migrateParam(context, member);
    else if (
      /^(_router|lazyrouter)$/.test(key) &&
      !/\.router\b/.test(node.getFirstAncestor(Node.isStatement)?.getText() ?? '')
    )
      report(node, `app.${key} is gone. The router is app.router, and its layers have matchers in place of regexp.`);
  }
  for (const { node, path } of traceExports(context, ['static.mime', 'query']).filter(({ direct }) => direct)) {
    if (path.endsWith('query')) report(node, "express.query is gone. Use app.set('query parser', …).");
    else
      report(
        node,
        'express.static.mime is gone. Look types up with the mime-types package, and set your own in setHeaders.',
      );
  }
}

function migrateParam({ usages, edit, report }: MigrationContext, { owner, call, certain }: Member): void {
  const [first, second] = call?.getArguments() ?? [];
  if (!first) return;
  const name = usages.definition(first);
  if (!second || isFunction(name))
    report(first, 'param(fn) is gone. Make each callback yourself, and pass it as param(name, callback).');
  else if (owner === 'router' && Node.isArrayLiteralExpression(name))
    report(first, 'router.param takes one name now. Call it once for each.');
  else if (stringOf(name)?.startsWith(':')) {
    if (certain && name === first) edit.replace(first, first.getText().replace(':', ''));
    else report(first, 'param no longer drops a colon before the name. Drop it here.');
  }
}

/** Packages that reach into what express 5 has changed. */
export function migrateCompanions({ usages, edit, report, tree }: MigrationContext): void {
  const patches = usages.imports('express-async-errors');
  const statements = patches.map((literal) => {
    const parent = literal.getParent();
    if (Node.isImportDeclaration(parent)) return parent.getImportClause() ? undefined : parent;
    return Node.isCallExpression(parent) && Node.isExpressionStatement(parent.getParent())
      ? parent.getParent()
      : undefined;
  });
  for (const [index, literal] of patches.entries()) {
    if (statements.includes(undefined))
      report(
        literal,
        'express-async-errors fails to load on express 5, which handles rejected promises itself. Remove it.',
      );
    else edit.remove(statements[index]!);
  }
  if (!statements.includes(undefined))
    for (const literal of patches)
      removeDependency(tree, literal.getSourceFile().getFilePath(), 'express-async-errors');
  for (const literal of ['express-mongo-sanitize', 'xss-clean'].flatMap((name) => usages.imports(name)))
    report(
      literal,
      `The middleware of ${literal.getLiteralText()} assigns req.query, which is read-only now. Clean the values where they are read.`,
    );
  for (const literal of usages
    .imports()
    .filter((one) => /^express\/lib\/(router|middleware)/.test(one.getLiteralText())))
    report(literal, 'This file has left express. The router is now the package "router".');
}
