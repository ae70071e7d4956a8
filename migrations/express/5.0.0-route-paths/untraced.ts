import { type MigrationContext, syntax } from 'depmigrate';
import { Node, type PropertyAccessExpression } from 'ts-morph';
import { callOf } from '../../common/nodes.js';
import { accessOn } from '../nodes.js';
import { type Member, VERBS } from '../routers.js';

const ROUTE =
  /\b(?:app|server|\w*[rR]outer)\s*\.\s*(?=(?:get|post|put|patch|delete|del|all|use|options|head|route)\()/g;
const OWNERS = ['app', 'server', 'router', 'Router'].flatMap((name) => ['.', '\n', '\r'].map((end) => name + end));
const OTHER_ROUTERS =
  /['"](fastify|koa|@koa\/router|koa-router|hono|restify|polka|itty-router|elysia|miragejs|msw)['"/]/;

/**
 * The calls that look like routes on something that the trace did not reach: an application that is handed to a module
 * loaded by a computed name, or that a framework makes.
 */
export function untracedRoutes({ filesWith }: MigrationContext, traced: Member[]): Member[] {
  const known = new Set(traced.map(({ node }) => node));
  return filesWith(...OWNERS)
    .filter((file) => !OTHER_ROUTERS.test(file.getFullText()))
    .flatMap((file) =>
      [...file.getFullText().matchAll(ROUTE)].map((match) =>
        file.getDescendantAtPos(match.index + match[0].length)?.getParent(),
      ),
    )
    .filter(Node.isPropertyAccessExpression)
    .flatMap(withChained)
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

/** A method and those that follow it, as in `app.get(…).post(…)`. */
function withChained(method: PropertyAccessExpression): PropertyAccessExpression[] {
  const call = callOf(method);
  // `app.get(name)` reads a setting.
  const next = call && call.getArguments().length > 1 ? accessOn(call) : undefined;
  const isVerb = Node.isPropertyAccessExpression(next) && VERBS.has(next.getName());
  return isVerb ? [method, ...withChained(next)] : [method];
}
