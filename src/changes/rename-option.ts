import type { ts } from 'ts-morph';
import { renameKey } from '../edit/rename-name.js';
import { keyNode } from '../syntax/nodes.js';
import type { ChangeContext } from './change-context.js';
import { type ChangeOf, listOf } from './change.js';
import { editKeys } from './keys/edit-keys.js';
import { findOptions, optionsOf } from './options.js';
import { hasSibling } from './rename-member.js';

export default function renameOption(change: ChangeOf<'renameOption'>, context: ChangeContext): void {
  const { of, argument, from, to } = change;
  const search = { ...context.search, advice: `The option ${from} is now ${to}.` };
  const sinks = findOptions(listOf(of), argument, [from.split('.')[0]!], { ...context, search }).flatMap(
    (call) => optionsOf(call, argument) ?? [],
  );
  if (from.includes('.') || !to.includes('.')) renameKeysIn(sinks, change, { ...context, search });
  // A dot in a name may be part of a quoted key, as above, but mostly makes a path.
  if (`${from}${to}`.includes('.'))
    editKeys(sinks, { keys: { [from]: { to: to.includes('.') ? `/${to}` : to } } }, context);
}

/** Renames a key in the objects that reach `sinks`. */
export function renameKeysIn(
  sinks: ts.Node[],
  { from, to }: { from: string; to: string },
  context: ChangeContext,
): void {
  for (const property of context.finder.optionKeys(sinks, [from], context.search)) {
    const name = keyNode((property as ts.NamedDeclaration).name)!;
    if (hasSibling(property, to, context))
      context.finder.report(name, `${from} is now ${to}, which is set here as well. Keep one of them.`);
    else renameKey(context.editsOf(name), name, to);
  }
}
