import { ts } from 'ts-morph';
import { type Rebinding } from '../edit/rebind.js';
import { renameKey } from '../edit/rename-name.js';
import { findModuleReferences, loadedModule } from '../syntax/module-references.js';
import { scriptOf } from '../syntax/script.js';
import { exportOf } from '../usages/definitions.js';
import { siblingModule } from '../usages/flow/modules.js';
import type { Usage } from '../usages/tracer.js';
import type { ChangeContext } from './change-context.js';
import { type ChangeOf } from './change.js';
import { isFreeFor } from './rename-member.js';
import { keepModule, readsMember, renameWholeModules, usesOf } from './whole-module.js';

type Rename = ChangeOf<'renameExport'>;

export default function renameExport(change: Rename, context: ChangeContext): void {
  const [{ from, to, keepsMembers }, { finder, editsOf, search }] = [change, context];
  const advice = `If it uses ${from}, write ${to}.`;
  const found = finder.find([from], { ...search, advice, followsMatches: false });
  // The default export of `lib/Modal` is named by its module.
  const isDeep = ({ value }: Usage): boolean =>
    value.subpath !== undefined && siblingModule(value.subpath, from) === value.subpath;
  for (const { node, value } of found.filter(isDeep)) {
    for (const { literal } of findModuleReferences(node.getSourceFile(), value.subpath!))
      editsOf(node).setModule(literal, siblingModule(value.subpath!, to));
  }
  const usages = found.filter((usage) => usage.name && !isDeep(usage));
  const losesMembers = from === 'default' && search.interop === true && !keepsMembers;
  for (const usage of usages) {
    const [{ node, value }, name] = [usage, usage.name!];
    const barrel = value.barrel?.getSourceFile();
    if (losesMembers && usesOf(node, context).some(readsMember)) keepModule(usage, to, context);
    // A barrel may have its own export of the new name, and never passes on a default one.
    else if (barrel && (to === 'default' || exportOf(finder.scope.codebase, barrel, to))) {
      finder.report(
        name,
        `${from} of ${value.module} is now ${to}, which ${scriptOf(barrel).path} does not pass on. Import it from ${value.module}.`,
      );
    } else if (!isFreeFor(usage, to, context)) continue;
    else if (isRebindable(node)) editsOf(node).rebind({ element: node, name: to });
    else if (to === 'default' && loadedModule((node as ts.PropertyAccessExpression).expression)?.kind === 'require') {
      finder.report(
        name,
        `${from} is now the default export of ${value.module}. With require, that is the module itself or its "default", depending on how it is built.`,
      );
    } else renameKey(editsOf(node), name, to);
  }
  if (from === 'default') renameWholeModules(change, usages.length > 0, context);
}

export function isRebindable(node: Usage['node']): node is Rebinding['element'] {
  return ts.isImportOrExportSpecifier(node) || ts.isImportClause(node) || ts.isBindingElement(node);
}
