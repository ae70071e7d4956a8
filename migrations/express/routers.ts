import { METHODS } from 'node:http';
import { type MigrationContext, type Usage, syntax } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';
import { accessOn } from './nodes.js';

/** Where a search for express's exports and types starts. */
export const EXPRESS = { module: ['express', 'express-serve-static-core'], interop: true };
/** The methods that take handlers. `[]` stands for one that is chosen at run time. */
const VERBS = new Set([...METHODS.map((method) => method.toLowerCase()), 'all', 'del', 'use', '[]']);
const CHAINED = /^(route|enable|disable|engine|param|on)$/;

/** A use of a member of an application, a router, or what their `route` gives. */
export interface Member {
  owner: 'app' | 'router' | 'route';
  key: string;
  node: Node;
  call: CallExpression | undefined;
  args: Node[];
  takesHandlers: boolean;
  /** The argument that may be a route's path. */
  path: Node | undefined;
  /** False if the owner may be something else too. */
  certain: boolean;
}

export interface ExportCall {
  call: CallExpression;
  args: Node[];
  certain: boolean;
}

export function memberAt(node: Node, owner: Member['owner'], certain: boolean): Member {
  const [key, call] = [syntax.keyOf(node) ?? '[]', syntax.callOf(node)];
  const args = call?.getArguments() ?? [];
  // `app.get(name)` reads a setting.
  const takesHandlers = VERBS.has(key) && args.length > (key === 'get' && owner !== 'route' ? 1 : 0);
  const hasPath = key === 'route' || (owner !== 'route' && takesHandlers && args.length > 1);
  return { owner, key, node, call, args, takesHandlers, path: hasPath ? args[0] : undefined, certain };
}

/** Every use of a member of the project's applications and routers, also along chains such as `app.use(…).get(…)`. */
export function findMembers({ usages }: MigrationContext): Member[] {
  const members = new Map<Node, Member>();
  const visit = (owner: Member['owner'], holders: Pick<Usage, 'node' | 'certain'>[], certain = true): void => {
    for (const holder of holders) {
      const node = accessOn(holder.node);
      if (!node || members.has(node)) continue;
      const member = memberAt(node, owner, certain && holder.certain);
      members.set(node, member);
      const { key, call, args, takesHandlers } = member;
      if (!call || !(takesHandlers || CHAINED.test(key) || (key === 'set' && args.length > 1))) continue;
      const results = [{ node: call, certain: true }, ...usages.trace('', { from: call })];
      visit(key === 'route' ? 'route' : owner, results, member.certain);
    }
  };
  visit('app', usages.trace(['default()', 'Express()', 'Application()'], EXPRESS));
  visit('router', usages.trace(['Router()', 'IRouter()'], EXPRESS));
  visit('route', usages.trace('IRoute()', EXPRESS));
  return [...members.values()];
}

export function setsQueryParser(members: Member[]): boolean {
  return members.some(({ key, args }) => key === 'set' && syntax.stringOf(args[0]) === 'query parser');
}

/** The calls at the ends of paths such as `static()`. A body-parser that the project does not declare is express's own. */
export function exportCalls({ usages, manifests }: MigrationContext, paths: string[]): ExportCall[] {
  const parsers = usages.trace(paths, { module: 'body-parser', interop: true });
  const brought = parsers.filter(({ node, path }) => path !== 'default()' && !manifests.rangeOf('body-parser', node));
  return [...usages.trace(paths, EXPRESS), ...brought].flatMap(({ node, direct, certain }) =>
    direct && Node.isCallExpression(node) ? { call: node, args: node.getArguments(), certain } : [],
  );
}
