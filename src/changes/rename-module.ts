import type { ChangeOf } from '../registry/entry.js';
import type { ChangeContext } from './change-context.js';

export function renameModule(change: ChangeOf<'renameModule'>, { finder, editsOf }: ChangeContext): void {
  const [from, to] = [change.from, change.to].map(finder.scope.specifier) as [string, string];
  for (const { literal } of finder.moduleReferences(change.from)) {
    // In a move from `lib` to `lib/next`, what is under `lib/next` has arrived.
    const hasArrived = to.startsWith(`${from}/`) && `${literal.text}/`.startsWith(`${to}/`);
    if (!hasArrived) editsOf(literal).setModule(literal, to + literal.text.slice(from.length), from.length);
  }
}
