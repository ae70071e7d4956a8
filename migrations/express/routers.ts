import { METHODS } from 'node:http';
import { type MigrationContext, type Usage, syntax } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';
import { dependenciesAbove, pathOf as fileOf } from '../common/declared.js';
import { callOf, stringOf } from '../common/nodes.js';
import { accessOn } from './nodes.js';

/** The methods that take handlers. `[]` stands for one that is chosen at run time. */
export const VERBS = new Set([...METHODS.map((method) => method.toLowerCase()), 'all', 'del', 'use', '[]']);
const CHAINED = new Set(['route', 'enable', 'disable', 'engine', 'param', 'on']);
const KINDS = { app: ['default', 'Express', 'Application'], router: ['Router', 'IRouter'], route: ['IRoute'] };

/** A use of a member of an application, a router, or what their `route` gives. */
export interface Member {
  owner: keyof typeof KINDS;
  key: string;
  node: Node;
  call: CallExpression | undefined;
  /** False if the owner may be something else too. */
  certain: boolean;
}

interface ExportCall {
  call: CallExpression;
  certain: boolean;
}

/** The places that a path from express's exports leads to, however it is imported. */
export function traceExports({ usages }: MigrationContext, paths: string[]): Usage[] {
  return usages.trace(paths, { module: ['express', 'express-serve-static-core'], interop: true });
}

/** The calls of some of express's exports. */
export function callsOf(context: MigrationContext, names: string[]): ExportCall[] {
  const paths = names.map((name) => `${name}()`);
  return directCalls(traceExports(context, paths));
}

/** The calls that make body parsers. A body-parser that the project does not declare is the one that express brings. */
export function parserCalls(context: MigrationContext, names: string[]): ExportCall[] {
  const isDeclared = (node: Node): boolean =>
    dependenciesAbove(context, fileOf(context, node)).some((declared) => 'body-parser' in declared);
  const paths = names.map((name) => `${name}()`);
  const brought = context.usages.trace(paths, { module: 'body-parser', interop: true });
  return [...callsOf(context, names), ...directCalls(brought).filter(({ call }) => !isDeclared(call))];
}

function directCalls(usages: Usage[]): ExportCall[] {
  return usages.flatMap(({ node, direct, certain }) =>
    direct && Node.isCallExpression(node) ? [{ call: node, certain }] : [],
  );
}

/** Every use of a member of the project's applications and routers, also along chains such as `app.use(…).get(…)`. */
export function findMembers(context: MigrationContext): Member[] {
  const members = new Map<Node, Member>();
  const visit = (owner: Member['owner'], holders: Usage[], certain: boolean): void => {
    const found = holders.flatMap((holder): Member[] => {
      const node = accessOn(holder.node);
      if (!node || members.has(node)) return [];
      const member = {
        owner,
        key: syntax.keyOf(node) ?? '[]',
        node,
        call: callOf(node),
        certain: certain && holder.certain,
      };
      members.set(node, member);
      return [member];
    });
    for (const member of found.filter(givesRouter)) {
      const call = member.call!;
      const itself: Usage = { node: call, name: undefined, path: '', module: '', certain: true, direct: true };
      const further =
        accessOn(call) || Node.isExpressionStatement(call.getParent()) ? [] : context.usages.trace('', { from: call });
      visit(member.key === 'route' ? 'route' : owner, [itself, ...further], member.certain);
    }
  };
  for (const [owner, names] of Object.entries(KINDS))
    visit(
      owner as Member['owner'],
      traceExports(
        context,
        names.map((name) => `${name}()`),
      ),
      true,
    );
  return [...members.values()];
}

function givesRouter(member: Member): boolean {
  const { key, call } = member;
  return (
    call !== undefined &&
    (CHAINED.has(key) || takesHandlers(member) || (key === 'set' && call.getArguments().length > 1))
  );
}

/** `app.get(name)` reads a setting. */
export function takesHandlers({ owner, key, call }: Member): boolean {
  const list = call?.getArguments() ?? [];
  return VERBS.has(key) && (list.length > 1 || (list.length === 1 && (owner === 'route' || key !== 'get')));
}

/** The argument that may be a route's path. */
export function pathOf(member: Member): Node | undefined {
  const list = member.call?.getArguments() ?? [];
  return member.key === 'route' || (member.owner !== 'route' && takesHandlers(member) && list.length > 1)
    ? list[0]
    : undefined;
}

export function setsQueryParser(members: Member[]): boolean {
  return members.some(({ key, call }) => key === 'set' && stringOf(call?.getArguments()[0]) === 'query parser');
}
