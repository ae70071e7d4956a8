import { type MigrationContext, defineMigration, editJson, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { valueOf } from '../../common/nodes.js';
import { MODULES, ROUTER_FACTORIES, findCalls, findElements } from '../api.js';
import { findFutureOptions, removeFlags } from '../future.js';
import { traceKey } from '../../common/call-options.js';

const CONTEXT = 'The context of loaders and actions is now a RouterContextProvider.';

export default defineMigration((context) => {
  const { usages, report, apply, tree, workspaces } = context;
  removeFlags(context, findFutureOptions(context), /^v[78]_/);
  migrateConfig(context);
  const routes = [
    ...findElements(context, ['Route']),
    ...findCalls(context, [...ROUTER_FACTORIES, 'useRoutes']).flatMap((call) => call.getArguments().slice(0, 1)),
  ];
  for (const property of traceKey(context, routes, 'hasErrorBoundary'))
    report(property, 'hasErrorBoundary is gone: the router infers it. Remove it.');
  apply(
    [
      {
        kind: 'report',
        of: 'AppLoadContext',
        message: `${CONTEXT} Keep each value under a key made by createContext.`,
      },
    ],
    { module: MODULES },
  );
  apply(
    [
      {
        kind: 'report',
        of: 'cloudflareDevProxy',
        message: 'cloudflareDevProxy is gone. Use cloudflare() of @cloudflare/vite-plugin.',
      },
    ],
    { module: '@react-router/dev/vite/cloudflare' },
  );
  const handlers = usages
    .trace('createRequestHandler()', {
      module: ['@react-router/express', '@react-router/architect', '@react-router/cloudflare'],
    })
    .flatMap(({ node, direct }) => (direct && Node.isCallExpression(node) ? node.getArguments() : []));
  for (const property of traceKey(context, handlers, 'useRequestContextDomainName'))
    report(property, 'This option is gone, and the domain name of the request context is always used. Remove it.');
  for (const property of traceKey(context, handlers, 'getLoadContext')) {
    const results = syntax.returnedBy(usages.definition(valueOf(property) ?? property));
    if (results.some((result) => Node.isObjectLiteralExpression(usages.definition(result))))
      report(property, `${CONTEXT} Return one of those, not a plain object.`);
  }
  for (const manifest of workspaces.map((workspace) => editJson(tree, `${workspace}/package.json`))) {
    for (const field of ['dependencies', 'devDependencies']) {
      if (
        manifest.get([field, 'react-router-dom']) !== undefined &&
        manifest.get([field, 'react-router']) !== undefined
      )
        report(
          manifest.placeOf([field, 'react-router-dom']),
          'react-router-dom has no version 8, and brings a second router. Remove it.',
        );
    }
  }
});

/** The framework refuses a config that still has the flags. One of them lives on as an option. */
function migrateConfig(context: MigrationContext): void {
  const { edit, report, usages } = context;
  const files = context.filesWith('v8_').filter((file) => file.getBaseName().startsWith('react-router.config.'));
  const configs = files.flatMap((file) => file.getExportAssignments()).map((exported) => usages.definition(exported));
  for (const config of configs.filter(Node.isObjectLiteralExpression)) {
    const future = config.getProperty('future');
    const [split] = future ? traceKey(context, valueOf(future) ?? future, 'v8_splitRouteModules') : [];
    const value = split && valueOf(split);
    removeFlags(context, future ? [future] : [], /^v8_/);
    if (!value || value.getText() === 'true') continue;
    if (config.getProperty('splitRouteModules'))
      report(split, 'This is now the option splitRouteModules, which is set too.');
    else edit.insertInto(config, `splitRouteModules: ${value.getText()}`, 0);
  }
}
