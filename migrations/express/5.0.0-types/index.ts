import { type Usages, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { type FunctionNode, isFunction } from '../../common/nodes.js';
import { isAtLeast } from '../../common/versions.js';
import { Handlers } from '../handlers.js';
import { takesHandlers } from '../routers.js';
import { parameterOf } from '../signatures.js';
import { castParameters } from './parameters.js';
import { type TypesVersion, typesVersion } from './types-version.js';

const MAX_DEPTH = 3;

export default defineMigration((context) => {
  const handlers = new Handlers(context);
  const versionAt = typesVersion(context);
  castParameters(handlers, versionAt);
  reportReturnedResponses(handlers, versionAt);
});

/** The types before 5.0.7 let a handler return nothing. */
function reportReturnedResponses(handlers: Handlers, versionAt: TypesVersion): void {
  const routes = handlers.members.filter((member) => member.certain && takesHandlers(member));
  for (const fn of new Set(routes.flatMap((member) => handlers.of(member)).filter(isFunction))) {
    const version = versionAt(fn);
    if (!version || isAtLeast(version, '5.0.7')) continue;
    const result = returnedResponse(handlers.context.usages, fn, parameterOf(fn, 'response')?.getName());
    if (result)
      handlers.context.report(
        result,
        `The locked @types/express-serve-static-core ${version} rejects a handler that returns the response. Update it to 5.0.7 or later, or return nothing.`,
      );
  }
}

/** The first result of a function that is the response, from one of its methods or from a function that is given it. */
function returnedResponse(usages: Usages, fn: FunctionNode, response: string | undefined, depth = 0): Node | undefined {
  if (!response || depth > MAX_DEPTH || /\bany\b/.test(fn.getReturnTypeNode()?.getText() ?? '')) return undefined;
  return syntax.returnedBy(fn).find((result) => {
    if (!Node.isCallExpression(result)) return false;
    const callee = result.getExpression();
    if (Node.isPropertyAccessExpression(callee) && /^[\w$]+/.exec(callee.getText())?.[0] === response)
      return /^(json|jsonp|send|sendStatus|status|end)$/.test(callee.getName());
    const index = result.getArguments().findIndex((argument) => argument.getText() === response);
    const target = usages.definition(callee);
    return isFunction(target) && returnedResponse(usages, target, target.getParameters()[index]?.getName(), depth + 1);
  });
}
