import type { MigrationContext } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';

export const ENTRY_POINTS = ['msw', 'msw/node', 'msw/browser', 'msw/native'];

export interface Handler {
  call: CallExpression;
  resolver: Node | undefined;
  namespace: 'rest' | 'http' | 'graphql';
  /** False if the callee may be something else too. */
  certain: boolean;
}

/** The calls that make request handlers, as in `rest.get(…)`, `rest[method](…)` and `graphql.link(…).query(…)`. */
export function findHandlers({ usages }: MigrationContext): Handler[] {
  return usages.trace(['rest.*()', 'http.*()', 'graphql.*()', 'graphql.link().*()']).flatMap((usage) => {
    const { node: call, path, certain, direct } = usage;
    if (!direct || !Node.isCallExpression(call) || path.endsWith('.link()')) return [];
    const resolver = call.getArguments()[path.endsWith('.operation()') ? 0 : 1];
    return { call, resolver, namespace: /\w+/.exec(path)![0] as Handler['namespace'], certain };
  });
}
