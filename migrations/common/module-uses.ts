import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { callOf } from './nodes.js';

const TAKES_FUNCTION = /(^|\.)(map|forEach|each|eachSeries|times|useState|useMemo|default)$|^Array\.from$/;

/** The places, in any file, that call the value itself, or hand it to what will. */
export function callsOf(context: MigrationContext, source: Node): Node[] {
  return valuesOf(context, source).filter((node) => {
    const member = memberAt(node);
    if (member) return /^(call|apply|bind)$/.test(member.getLastChildOrThrow().getText());
    return callOf(node) !== undefined || isCallback(syntax.outer(node));
  });
}

/** As in `items.map(uuid)`, `useState(uuid)` and a schema's `{ type: String, default: uuid }`. */
function isCallback(value: Node): boolean {
  const parent = value.getParent();
  if (Node.isCallExpression(parent)) return TAKES_FUNCTION.test(parent.getExpression().getText());
  if (!Node.isPropertyAssignment(parent) || !/^default(Value)?$/.test(parent.getName())) return false;
  return parent.getParent().getProperty('type') !== undefined;
}

export function readsMembers(context: MigrationContext, source: Node): boolean {
  return valuesOf(context, source).some((node) => {
    const parent = syntax.outer(node).getParent();
    if (Node.isVariableDeclaration(parent)) return Node.isObjectBindingPattern(parent.getNameNode());
    if (Node.isCallExpression(parent)) return /\b(spyOn|stub|spy|replace)$/.test(parent.getExpression().getText());
    const member = memberAt(node)?.getLastChildOrThrow().getText();
    return Node.isElementAccessExpression(parent) || /^(v\d|NIL|MAX|parse|stringify|validate)$/.test(member ?? '');
  });
}

/** The expressions that hold what a declared name, an import specifier or an expression does. */
function valuesOf({ usages }: MigrationContext, source: Node): Node[] {
  const named = Node.isImportSpecifier(source)
    ? source.getAliasNode()
    : Node.isBindingElement(source) && source.getNameNode();
  const name = named || source;
  const from = Node.isIdentifier(name) ? syntax.references(name) : [name];
  const reached = from.length > 0 ? usages.trace('', { from }) : [];
  return [...new Set([...from, ...reached.filter(({ certain }) => certain).map(({ node }) => node)])];
}

export function memberAt(node: Node): Node | undefined {
  const parent = syntax.outer(node).getParent();
  return Node.isPropertyAccessExpression(parent) || Node.isQualifiedName(parent) ? parent : undefined;
}
