import { ts } from 'ts-morph';
import { renameKey } from '../edit/rename-name.js';
import { keyOf } from '../syntax/nodes.js';
import type { Usage } from '../usages/tracer.js';
import type { ChangeContext } from './change-context.js';
import type { ChangeOf } from './change.js';

export default function renameMember({ of, from, to }: ChangeOf<'renameMember'>, context: ChangeContext): void {
  const search = { ...context.search, advice: `If it uses ${from}, write ${to}.`, followsMatches: false };
  for (const usage of context.finder.find(
    [of].flat().map((path) => `${path}.${from}`),
    search,
  )) {
    if (usage.name && isFreeFor(usage, to, context)) renameKey(context.editsOf(usage.node), usage.name, to);
  }
  reportNamedImports([of].flat(), { from, to }, context);
  // A migration's own code can ask the checker itself; a registry's change has no other way to be thorough.
  const type = search.escapes === 'always' && typeof of === 'string' ? /^([\w$]+)\(\)$/.exec(of)?.[1] : undefined;
  for (const name of type ? context.finder.byType(type, from, search) : []) renameKey(context.editsOf(name), name, to);
}

/** A CommonJS package offers the members of its default export by name too, and any other package may. */
function reportNamedImports(of: string[], { from, to }: { from: string; to: string }, context: ChangeContext): void {
  const paths = of.filter((path) => /^default(\.|$)/.test(path)).map((path) => `${path}.${from}`);
  if (paths.length === 0) return;
  const { finder, editsOf } = context;
  const search = { ...context.search, followsMatches: false };
  const named = paths.map((path) => path.slice('default.'.length));
  const known = new Set(finder.trace(paths, search).usages.map(({ node }) => node));
  for (const { node, name, path, value } of finder.trace(named, search).usages) {
    if (name && !known.has(node) && !editsOf(node).isRebound(node))
      finder.report(name, `This may be default.${path} of ${value.module}. If it is, write ${to}.`);
  }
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
