import { type MigrationContext, syntax } from 'depmigrate';
import { type CallExpression, type NewExpression, Node, type ParameterDeclaration } from 'ts-morph';
import { MODULES } from './api.js';

export interface LibraryCall {
  call: CallExpression | NewExpression;
  /** The function or method, as the library names it. */
  name: string;
  isTrpc?: boolean;
  /** False if the callee may be something else too. */
  certain: boolean;
}

/** The calls of the paths, doubtful ones included. Nothing is reported. */
export function findCalls({ usages }: MigrationContext, paths: string[], module = MODULES): LibraryCall[] {
  const results = paths.map((path) => `${path}()`);
  return usages.trace(results, { module }).flatMap(({ node, direct, path, certain }) => {
    if (!direct || !(Node.isCallExpression(node) || Node.isNewExpression(node))) return [];
    return { call: node, name: /(\w+)\W*$/.exec(path)![1]!, isTrpc: path.startsWith('createTRPC'), certain };
  });
}

/** The methods whose names say that they are a QueryClient's. */
const TELLING = [
  ...['invalidateQueries', 'refetchQueries', 'resetQueries', 'removeQueries', 'cancelQueries'],
  ...['fetchQuery', 'prefetchQuery', 'fetchInfiniteQuery', 'prefetchInfiniteQuery', 'getQueriesData', 'setQueriesData'],
];

/** The calls of such methods, or of `more`, on a value that no trace reaches, such as a client that a framework hands over. */
export function findStrayCalls(context: MigrationContext, known: LibraryCall[], more: string[] = []): LibraryCall[] {
  const reached = new Set<Node>(known.map(({ call }) => call));
  return [...TELLING, ...more].flatMap((name) =>
    context
      .filesWith(name)
      .flatMap((file) => syntax.identifiers(file, name))
      .flatMap((identifier) => {
        const callee = identifier.getParent();
        const call = Node.isPropertyAccessExpression(callee) ? syntax.callOf(callee) : undefined;
        const isStray = call && !reached.has(call) && !syntax.isFunction(context.usages.definition(callee));
        return isStray ? { call, name, certain: false } : [];
      }),
  );
}

/** The parameters of the function that a value stands for. None for anything else. */
export function parametersOf({ usages }: MigrationContext, value: Node): ParameterDeclaration[] {
  const fn = usages.definition(value);
  return syntax.isFunction(fn) ? fn.getParameters() : [];
}
