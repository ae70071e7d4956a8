import { posix } from 'node:path';
import { type FunctionNode, type MigrationContext, defineMigration, pathOf, syntax, versions } from 'depmigrate';
import { Node } from 'ts-morph';
import { Handlers } from '../handlers.js';
import { foldersAbove } from '../nodes.js';
import { parameterOf } from '../signatures.js';
import { castParameters } from './parameters.js';

const LOCKFILES = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];
const LOCKED = /@types\/express-serve-static-core(?:@|.*\s+"?version"?:? "?)(5\.\d+\.\d+)/g;
/** Stands for what an install without a lockfile gets. */
const NEWEST = '5.999.0';
const MAX_DEPTH = 3;

export default defineMigration((context) => {
  const handlers = new Handlers(context);
  const known = new Map<string, string | undefined>();
  const versionAt = (node: Node): string | undefined => {
    if (!known.has(pathOf(node))) known.set(pathOf(node), typesVersion(context, node));
    return known.get(pathOf(node));
  };
  for (const { node, certain } of handlers.trace('request', ['params']))
    if (certain && versions.isAtLeast(versionAt(node) ?? '0.0.0', '5.1.1')) castParameters(context, node);

  const routes = handlers.members.filter((member) => member.certain && member.takesHandlers);
  for (const fn of new Set(routes.flatMap((member) => handlers.of(member)).filter(syntax.isFunction))) {
    if (versions.isAtLeast(versionAt(fn) ?? NEWEST, '5.0.7')) continue;
    const result = returnedResponse(context, fn, parameterOf(fn, 'response')?.getName());
    const advice = `The locked @types/express-serve-static-core ${versionAt(fn)} rejects a handler that returns the response. Update it to 5.0.7 or later, or return nothing.`;
    if (result) context.report(result, advice);
  }
});

/** The release of @types/express-serve-static-core that checks a node. Undefined if no release of 5 does. */
function typesVersion({ manifests, tree }: MigrationContext, node: Node): string | undefined {
  if (!syntax.isTypeScript(node) || !/^\D*5\b/.test(manifests.rangeOf('@types/express', node) ?? '')) return undefined;
  const locked = foldersAbove(node)
    .flatMap((folder) => LOCKFILES.map((name) => tree.read(posix.join(folder, name), 'utf8') ?? ''))
    .flatMap((lockfile) => [...lockfile.matchAll(LOCKED)].map((match) => match[1]!));
  return locked.find((version) => locked.every((other) => versions.isAtLeast(version, other))) ?? NEWEST;
}

/** The first result of a function that is the response, from one of its methods or from a function that is given it. */
function returnedResponse(context: MigrationContext, fn: FunctionNode, name?: string, depth = 0): Node | undefined {
  if (!name || depth > MAX_DEPTH || /\bany\b/.test(fn.getReturnTypeNode()?.getText() ?? '')) return undefined;
  return syntax.returnedBy(fn).find((result) => {
    if (!Node.isCallExpression(result)) return false;
    const callee = result.getExpression();
    if (/^[\w$]+/.exec(callee.getText())?.[0] === name)
      return /^(json|jsonp|send|sendStatus|status|end)$/.test(syntax.keyOf(callee) ?? '');
    const index = result.getArguments().findIndex((argument) => argument.getText() === name);
    const next = context.usages.definition(callee);
    return (
      syntax.isFunction(next) && returnedResponse(context, next, next.getParameters()[index]?.getName(), depth + 1)
    );
  });
}
