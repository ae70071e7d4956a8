import { ts } from 'ts-morph';
import { movableFrom } from '../edit/move-elements.js';
import { renameKey } from '../edit/rename-name.js';
import { importsOf, specifierText } from '../edit/imports.js';
import { insertBelow } from '../edit/statements.js';
import { stringLiteral, styleOf } from '../edit/style.js';
import { findModuleReferences, loadedModule } from '../syntax/module-references.js';
import { isWritten } from '../syntax/nodes.js';
import { isJsxTag, resolveReference } from '../syntax/references.js';
import { rangeOf, scriptOf } from '../syntax/script.js';
import type { Usage } from '../usages/tracer.js';
import type { ChangeContext } from './change-context.js';
import type { ChangeOf } from './change.js';
import { isRebindable } from './rename-export.js';

export default function moveExport(change: ChangeOf<'moveExport'>, context: ChangeContext): void {
  const { finder } = context;
  const target = { module: finder.scope.specifier(change.to), name: change.as ?? change.name };
  const advice = `Take ${change.name} from ${target.module}${change.as ? `, where it is ${change.as}` : ''}.`;
  const moved = new Map<ts.SourceFile, string>();
  const barrels = new Map<ts.ExportDeclaration, boolean>();
  for (const usage of finder.find([change.name], { ...context.search, advice, followsMatches: false })) {
    const { barrel, module } = usage.value;
    moved.set(usage.node.getSourceFile(), module);
    context.needsModule(barrel ?? usage.node, target.module);
    if (barrel) barrels.set(barrel, (barrels.get(barrel) ?? true) && isTypeUse(usage.node));
    else if (!move(usage, target, context))
      finder.report(usage.name ?? usage.node, `${change.name} has left ${module}. ${advice}`);
  }
  for (const { kind, node, literal } of [...moved].flatMap(([file, module]) => findModuleReferences(file, module))) {
    const isAutomatic = kind === 'mock' && (node as ts.CallExpression).arguments.length === 1;
    if (
      isAutomatic &&
      findModuleReferences(node.getSourceFile(), target.module).every((other) => other.kind !== 'mock')
    ) {
      finder.report(literal, `This mock no longer covers ${change.name}. Mock ${target.module} too.`);
    }
  }
  // A barrel goes on offering the name, so the files that import from it stay as they are.
  for (const [barrel, isType] of barrels) {
    const { text, file } = scriptOf(barrel);
    const { quote, semicolon, padding } = styleOf(file);
    const names = `{${padding}${specifierText({ name: target.name, local: change.name }, false)}${padding}}`;
    const statement = `export ${isType ? 'type ' : ''}${names} from ${stringLiteral(target.module, quote)}${semicolon}`;
    const splice = insertBelow(text, rangeOf(barrel), statement);
    context.editsOf(barrel).replace(splice, splice.text);
  }
}

function isTypeUse(node: ts.Node): boolean {
  return (
    ts.isTypeOnlyImportOrExportDeclaration(node) ||
    (ts.isQualifiedName(node) && !ts.findAncestor(node, ts.isTypeQueryNode))
  );
}

/** False if the usage has a form that cannot be moved. */
function move(
  { node, name, value }: Usage,
  target: { module: string; name: string },
  { editsOf }: ChangeContext,
): boolean {
  const edits = editsOf(node);
  if (isRebindable(node)) {
    const isMovable = movableFrom(node)?.text === (value.subpath ?? value.module);
    if (isMovable) edits.rebind({ element: node, ...target });
    return isMovable;
  }
  const isAccess = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
  const owner = isAccess ? node.expression : ts.isQualifiedName(node) ? node.left : undefined;
  const inType = ts.findAncestor(node, (above) => !ts.isEntityName(above));
  const literal =
    inType && ts.isImportTypeNode(inType)
      ? ((inType.argument as ts.LiteralTypeNode).literal as ts.StringLiteral)
      : loadedModule(owner)?.literal;
  if (literal?.text === value.module && name) {
    edits.setModule(literal, target.module);
    if (name.getText() !== target.name) renameKey(edits, name, target.name);
    return true;
  }
  // A new static import may only replace one: it would make a lazy load eager.
  const declared = owner && ts.isIdentifier(owner) ? resolveReference(owner)?.names[0] : undefined;
  if (!importsOf(node.getSourceFile()).some((binding) => binding.declared === declared) || isWritten(node))
    return false;
  const local = target.name === 'default' ? (name as ts.Identifier).text : target.name;
  if (/^[a-z]/.test(local) && isJsxTag(node)) return false;
  edits.replace(rangeOf(node), edits.addImport(node, { ...target, local, isType: isTypeUse(node) }));
  return true;
}
