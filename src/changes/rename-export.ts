import { ts } from 'ts-morph';
import { type Rebinding } from '../edit/rebind.js';
import { renameKey } from '../edit/rename-name.js';
import { loadedModule } from '../syntax/module-references.js';
import { invocationOf } from '../syntax/nodes.js';
import { referencesTo } from '../syntax/references.js';
import { rangeOf, scriptOf } from '../syntax/script.js';
import { specifierText } from '../edit/imports.js';
import { styleOf } from '../edit/style.js';
import { exportOf } from '../usages/definitions.js';
import { siblingModule } from '../usages/flow/modules.js';
import type { Usage } from '../usages/tracer.js';
import type { ChangeContext } from './change-context.js';
import type { ChangeOf } from './change.js';
import { isFreeFor } from './rename-member.js';

export default function renameExport({ from, to }: ChangeOf<'renameExport'>, context: ChangeContext): void {
  const { finder, editsOf } = context;
  const advice = `If it uses ${from}, write ${to}.`;
  for (const usage of finder.find([from], { ...context.search, advice, followsMatches: false })) {
    const { node, name, value } = usage;
    const barrel = value.barrel?.getSourceFile();
    const deep = ts.isImportClause(node) && value.subpath !== undefined ? node.parent.moduleSpecifier : undefined;
    if (deep) editsOf(node).setModule(deep as ts.StringLiteral, siblingModule(value.subpath!, to));
    else if (!name) renameWholeModule(node, to, context);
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
}

export function isRebindable(node: Usage['node']): node is Rebinding['element'] {
  return ts.isImportOrExportSpecifier(node) || ts.isImportClause(node) || ts.isBindingElement(node);
}

/**
 * `require('lib')` stood for the default export. Only where it is called is that sure to be meant: a member read off it
 * may be any export.
 */
function renameWholeModule(node: ts.Node, to: string, { editsOf, finder }: ChangeContext): void {
  const edits = editsOf(node);
  const declaration = ts.isImportEqualsDeclaration(node) ? node : node.parent;
  const name =
    ts.isImportEqualsDeclaration(declaration) || ts.isVariableDeclaration(declaration) ? declaration.name : undefined;
  const uses: ts.Node[] = !name ? [node] : ts.isIdentifier(name) ? referencesTo(name) : [];
  const whole = uses.filter(({ parent }) => !ts.isPropertyAccessExpression(parent) && !ts.isQualifiedName(parent));
  const calls = whole.filter(invocationOf);
  if (name && ts.isVariableDeclaration(declaration) && calls.length > 0 && whole.length === uses.length) {
    const { padding } = styleOf(node.getSourceFile());
    return edits.replace(
      rangeOf(name),
      `{${padding}${specifierText({ name: to, local: name.getText() }, true)}${padding}}`,
    );
  }
  for (const use of whole) {
    if (calls.includes(use)) edits.insert(rangeOf(use), 'end', `.${to}`);
    else finder.report(use, `If this stands for the default export, write .${to} after it.`);
  }
}
