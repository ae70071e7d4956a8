import { type Change, defineMigration, openData, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { MODULES, findCalls, findElements } from '../api.js';
import { removeFlags } from '../future.js';

const ADAPTERS = ['@react-router/express', '@react-router/architect', '@react-router/cloudflare'];
const CONTEXT = 'The context of loaders and actions is now a RouterContextProvider.';
const DOMAIN = 'This option is gone, and the domain name of the request context is always used. Remove it.';

const CHANGES: Change[] = [
  {
    kind: 'keys',
    in: 'react-router.config.*',
    keys: {
      'future.v8_splitRouteModules': { to: '/splitRouteModules' },
      'future.v8_middleware': { remove: true },
      'future.v8_passThroughRequests': { remove: true },
      'future.v8_trailingSlashAwareDataRequests': { remove: true },
      'future.v8_viteEnvironmentApi': { remove: true },
    },
  },
  { kind: 'report', of: 'AppLoadContext', message: `${CONTEXT} Keep each value under a key made by createContext.` },
  {
    kind: 'report',
    module: '@react-router/dev/vite/cloudflare',
    of: 'cloudflareDevProxy',
    message: 'cloudflareDevProxy is gone. Use cloudflare() of @cloudflare/vite-plugin.',
  },
];

export default defineMigration((context) => {
  const { usages, values, report, apply, tree, workspaces } = context;
  removeFlags(context, /^v[78]_/);
  apply(CHANGES, { module: MODULES });
  const lists = findCalls(context, '%RouterFactory', 'useRoutes').flatMap((call) => call.getArguments()[0] ?? []);
  for (const property of values.option([...findElements(context, 'Route'), ...lists], 'hasErrorBoundary').properties)
    report(property, 'hasErrorBoundary is gone: the router infers it. Remove it.');

  const handlers = usages.calls('createRequestHandler', { module: ADAPTERS, escapes: 'never' });
  const options = handlers.flatMap((call) => call.getArguments());
  for (const property of values.option(options, 'useRequestContextDomainName').properties) report(property, DOMAIN);
  for (const property of values.option(options, 'getLoadContext').properties) {
    const results = syntax.returnedBy(usages.definition(property)).map(usages.definition);
    if (results.some(Node.isObjectLiteralExpression))
      report(property, `${CONTEXT} Return one of those, not a plain object.`);
  }
  for (const manifest of workspaces.flatMap((workspace) => openData(tree, `${workspace}/package.json`) ?? [])) {
    for (const key of ['dependencies', 'devDependencies'].map((field) => [field, 'react-router-dom'])) {
      if (manifest.get(key))
        report(manifest.placeOf(key), 'react-router-dom has no version 8, and brings a second router. Remove it.');
    }
  }
});
