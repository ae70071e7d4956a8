import { ts } from 'ts-morph';
import { type Invocation, inner } from '../../syntax/nodes.js';
import { isOfKind } from '../../usages/value-kinds.js';
import type { ChangeContext } from '../change-context.js';
import { type ChangeOf, listOf } from '../change.js';
import { Obstacle, obstacleIn } from '../obstacle.js';
import { dropCallback } from './callback.js';
import { AwaitPlan, isUsedAsPromise } from './plan-awaits.js';

export default function awaitCalls({ of, callback }: ChangeOf<'await'>, context: ChangeContext): void {
  const { finder, search } = context;
  const advice = callback ? 'This takes no callback now: await its promise.' : 'This gives a promise now: await it.';
  const hasCallback = (call: Invocation): boolean | undefined => {
    const last = call.arguments?.at(-1);
    const verdict = last !== undefined && isOfKind(finder.scope.codebase, last, ['function']);
    const isSuspect =
      search.escapes === 'always' || /\b(cb|done|next|fn)$|callback|^\.\.\./i.test(last?.getText() ?? '');
    return verdict ?? (isSuspect && !isUsedAsPromise(call) ? undefined : false);
  };
  const matters = (call: Invocation): boolean => (callback ? hasCallback(call) !== false : !isUsedAsPromise(call));
  for (const call of finder.calls(listOf(of), { ...search, advice }, matters)) {
    const obstacle = obstacleIn(() => {
      if (!callback) return awaitResult(call, context);
      if (!hasCallback(call) || ts.isSpreadElement(inner(call.arguments!.at(-1)!)))
        throw new Obstacle('The last argument may be a callback.');
      dropCallback(call, context);
    });
    if (obstacle) finder.report(call, `${obstacle} ${advice}`);
  }
}

/** Awaits a call, and makes async what that takes. Throws the `Obstacle` to that. */
export function awaitResult(call: ts.Node, context: ChangeContext): void {
  const plan = new AwaitPlan(context);
  plan.awaitCall(call);
  plan.write();
}
