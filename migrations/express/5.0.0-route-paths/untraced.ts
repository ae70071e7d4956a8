import type { MigrationContext } from 'depmigrate';
import { Node } from 'ts-morph';
import { accessOn, tokensAt } from '../nodes.js';
import { type Member, memberAt } from '../routers.js';

const OWNER = /\b(app|server|\w*[rR]outer)\s*\.\s*(get|post|put|patch|delete|del|all|use|options|head|route)\(/g;
const MENTIONS = ['app', 'server', 'router', 'Router'].flatMap((name) => ['.', '\n', '\r'].map((end) => name + end));
const OTHER_ROUTERS =
  /['"](fastify|koa|@koa\/router|koa-router|hono|restify|polka|itty-router|elysia|miragejs|msw)['"/]/;

/**
 * The calls that look like routes on something that the trace did not reach: an application that is handed to a module
 * loaded by a computed name, or that a framework makes.
 */
export function untracedRoutes({ filesWith }: MigrationContext, traced: Member[]): Member[] {
  const known = new Set(traced.map(({ node }) => node));
  const files = filesWith(...MENTIONS).filter((file) => !OTHER_ROUTERS.test(file.getFullText()));
  // A client's request has data or options, or a URL that no route has.
  const isRequest = ({ args }: Member): boolean =>
    args.some(Node.isObjectLiteralExpression) || /^.https?:|\?\w+=/.test(args[0]?.getText() ?? '');
  return tokensAt(files, OWNER)
    .flatMap((name) => chainOn(accessOn(name) ? name : name.getParentOrThrow()))
    .filter((member) => !known.has(member.node) && !isRequest(member));
}

/** The methods that are called in turn on an expression, as in `app.get(…).post(…)`. */
function chainOn(owner: Node): Member[] {
  const access = accessOn(owner);
  const member = access && memberAt(access, 'router', false);
  return member ? [member, ...(member.takesHandlers ? chainOn(member.call!) : [])] : [];
}
