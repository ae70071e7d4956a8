import { ts } from 'ts-morph';
import type { ChangeOf } from '../registry/entry.js';
import { calleeName, invocationOf, outer } from '../syntax/nodes.js';
import type { ChangeContext } from './change-context.js';
import { renameKeysIn } from './rename-option.js';

export function renameProp(change: ChangeOf<'renameProp'>, context: ChangeContext): void {
  const { of, from, to } = change;
  const search = { ...context.search, spelling: from, advice: `The prop ${from} is now ${to}.` };
  // Asking for the component's call as well makes it a finding when the component is handed on, as to `styled`.
  const usages = context.finder.find(
    [of].flat().flatMap((path) => [path, `${path}()`]),
    search,
    ({ node }) => propsOf(node)?.getText().includes(from) === true,
  );
  const sinks = usages.flatMap(({ node, value }) => (value.progress.isOpen && propsOf(node)) || []);
  renameKeysIn(sinks, change, { ...context, search });
}

/** The props that a component is given at this usage: in JSX, by `createElement` or `h`, or in a plain call. */
function propsOf(component: ts.Node): ts.Node | undefined {
  const { parent } = outer(component);
  if (ts.isJsxOpeningLikeElement(parent)) return parent.attributes;
  const isCreated =
    ts.isCallExpression(parent) &&
    /^(createElement|h|jsxs?)$/.test(calleeName(parent) ?? '') &&
    parent.arguments[0] === outer(component);
  return isCreated ? parent.arguments[1] : invocationOf(component)?.arguments?.[0];
}
