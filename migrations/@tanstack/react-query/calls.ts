import type { MigrationContext } from 'depmigrate';
import { type CallExpression, type NewExpression, Node } from 'ts-morph';
import { MODULES, lastName, resultsOf } from './api.js';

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
