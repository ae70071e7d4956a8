import { type MigrationContext, syntax } from 'depmigrate';
import { type CallExpression, type NewExpression, Node } from 'ts-morph';
import { MODULES, PACKAGE, lastName, resultsOf } from './api.js';
import { isFunction } from '../../common/nodes.js';

export interface LibraryCall {
  call: CallExpression | NewExpression;
  /** The function or method, as the library names it. */
  name: string;
  module: string;
  /** False if the callee may be something else too. */
  certain: boolean;
}

/** The calls of the paths, doubtful ones included. Nothing is reported. */
export function findCalls({ usages }: MigrationContext, paths: string[], module = MODULES): LibraryCall[] {
  return usages
    .trace(resultsOf(...paths), { module })
    .flatMap(({ node, direct, path, module, certain }) =>
      direct && (Node.isCallExpression(node) || Node.isNewExpression(node))
        ? { call: node, name: lastName(path), module, certain }
        : [],
    );
}

/** The methods whose names say that they are a QueryClient's. An entry that looks for them lists them in `mentions`. */
const TELLING =
  /\.(?:(?:invalidate|refetch|reset|remove|cancel)Queries|(?:pre)?fetch(?:Infinite)?Query|[gs]etQuer(?:y|ies)Data)$/;

/** The calls of such methods on a value that no trace reaches, such as a client that a framework hands over. */
export function findStrayCalls(
  { usages, filesWith }: MigrationContext,
  paths: string[],
  known: LibraryCall[],
): LibraryCall[] {
  const reached = new Set<Node>(known.map(({ call }) => call));
  const names = [...new Set(paths.map(lastName))].filter((name) => TELLING.test(`.${name}`));
  return names.flatMap((name) =>
    filesWith(name)
      .flatMap((file) => syntax.identifiers(file, name))
      .flatMap((identifier) => {
        const callee = identifier.getParent();
        const call = callee?.getParent();
        const isCalled =
          Node.isPropertyAccessExpression(callee) && Node.isCallExpression(call) && call.getExpression() === callee;
        const isStray = isCalled && !reached.has(call) && !isFunction(usages.definition(callee));
        return isStray ? { call, name, module: PACKAGE, certain: false } : [];
      }),
  );
}
