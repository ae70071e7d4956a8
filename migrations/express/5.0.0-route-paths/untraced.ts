import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { callOf } from '../../common/nodes.js';
import type { Member } from '../routers.js';

const ROUTE =
  /\b(?:app|server|\w*[rR]outer)\s*\.\s*(?=(?:get|post|put|patch|delete|del|all|use|options|head|route)\()/g;
const OTHER_ROUTERS =
  /['"](fastify|koa|@koa\/router|koa-router|hono|restify|polka|itty-router|elysia|miragejs|msw)['"/]/;

/**
 * The calls that look like routes on something that the trace did not reach: an application that is handed to a module
 * loaded by a computed name, or that a framework makes.
 */
export function untracedRoutes({ filesWith }: MigrationContext, traced: Member[]): Member[] {
  const known = new Set(traced.map(({ node }) => node));
  return filesWith('app.', 'server.', 'router.', 'Router.')
    .filter((file) => !OTHER_ROUTERS.test(file.getFullText()))
    .flatMap((file) =>
      [...file.getFullText().matchAll(ROUTE)].map((match) =>
        file.getDescendantAtPos(match.index + match[0].length)?.getParent(),
      ),
    )
    .filter(Node.isPropertyAccessExpression)
    .flatMap((node): Member[] => {
      const call = callOf(node);
      const [path, ...rest] = call?.getArguments() ?? [];
      // A client's request has data or options there.
      const isRequest =
        rest.some((argument) => Node.isObjectLiteralExpression(argument)) ||
        /^.https?:|\?\w+=/.test(path?.getText() ?? '');
      return known.has(node) || isRequest
        ? []
        : [{ owner: 'router', key: syntax.keyOf(node)!, node, call, certain: false }];
    });
}
