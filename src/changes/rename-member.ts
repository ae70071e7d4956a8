import { ts } from 'ts-morph';
import { renameKey } from '../edit/rename-name.js';
import type { ChangeOf } from '../registry/entry.js';
import { keyOf } from '../syntax/nodes.js';
import type { Usage } from '../usages/tracer.js';
import type { ChangeContext } from './change-context.js';

export function renameMember({ of, from, to }: ChangeOf<'renameMember'>, context: ChangeContext): void {
  const search = { ...context.search, advice: `If it uses ${from}, write ${to}.`, followsMatches: false };
  for (const usage of context.finder.find(
    [of].flat().map((path) => `${path}.${from}`),
    search,
  )) {
    if (usage.name && isFreeFor(usage, to, context)) renameKey(context.editsOf(usage.node), usage.name, to);
  }
  // A migration's own code can ask the checker itself; a registry's change has no other way to be thorough.
  const type = search.escapes === 'always' && typeof of === 'string' ? /^([\w$]+)\(\)$/.exec(of)?.[1] : undefined;
  for (const name of type ? context.finder.byType(type, from, search) : []) renameKey(context.editsOf(name), name, to);
}

/** Whether the new name would reach the library's member at a usage. Where the project has taken it, that is reported. */
export function isFreeFor({ node, name, owner }: Usage, to: string, context: ChangeContext): boolean {
  const isTaken = owner?.hidden.includes(to) === true || hasSibling(node, to, context);
  if (isTaken)
    context.finder.report(name!, `This is now ${to}, but the object has a ${to} of its own. Rename one of them.`);
  return !isTaken;
}

/** Whether the object literal or JSX element of a property has this key too, and no change is about to rename it. */
export function hasSibling(property: ts.Node, key: string, { renamedKeys }: ChangeContext): boolean {
  const { parent } = property;
  const siblings: readonly ts.NamedDeclaration[] =
    ts.isObjectLiteralExpression(parent) || ts.isJsxAttributes(parent) ? parent.properties : [];
  return !renamedKeys.has(key) && siblings.some(({ name }) => keyOf(name) === key);
}
