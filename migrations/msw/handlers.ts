import { type MigrationContext, syntax } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';

const METHODS = ['all', 'head', 'get', 'post', 'put', 'delete', 'patch', 'options'];
const OPERATIONS = ['query', 'mutation', 'operation'];

export const ENTRY_POINTS = ['msw', 'msw/node', 'msw/browser', 'msw/native'];
/** The paths of a server or worker, made here or given by its type. */
export const INSTANCES = [
  'setupServer',
  'setupWorker',
  'SetupServer',
  'SetupWorker',
  'SetupServerApi',
  'SetupWorkerApi',
].map((name) => `${name}()`);

export interface Handler {
  call: CallExpression;
  namespace: 'rest' | 'http' | 'graphql';
  /** False if the callee may be something else too. */
  certain: boolean;
}

/** The calls that make request handlers, as in `rest.get(…)`, `rest[method](…)` and `graphql.link(…).query(…)`. */
export function findHandlers({ usages }: MigrationContext): Handler[] {
  const named = usages.trace([
    ...METHODS.flatMap((method) => [`rest.${method}()`, `http.${method}()`]),
    ...OPERATIONS.flatMap((operation) => [`graphql.${operation}()`, `graphql.link().${operation}()`]),
  ]);
  const computed = usages.trace(['rest', 'http', 'graphql']).flatMap((usage) => {
    const access = syntax.outer(usage.node).getParent();
    if (!Node.isElementAccessExpression(access) || syntax.keyOf(access) !== undefined) return [];
    return usages.trace('()', { from: access }).map((call) => ({ ...usage, node: call.node, direct: call.direct }));
  });
  return [...named, ...computed].flatMap(({ node, path, certain, direct }) =>
    direct && Node.isCallExpression(node)
      ? [{ call: node, namespace: path.split('.')[0] as Handler['namespace'], certain }]
      : [],
  );
}

/** The options that are given to `server.listen` and `worker.start`. */
export function startOptions({ usages }: MigrationContext): Node[] {
  const paths = INSTANCES.flatMap((instance) => [`${instance}.listen()`, `${instance}.start()`]);
  return usages
    .trace(paths, { module: ENTRY_POINTS })
    .flatMap(({ node, direct }) => (direct && Node.isCallExpression(node) ? node.getArguments().slice(0, 1) : []));
}
