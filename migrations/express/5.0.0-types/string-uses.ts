import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';

const TAKES_ANYTHING =
  /^(Number|String|Boolean|expect|next|Array\.isArray|JSON\.stringify|(console|(.*\.)?log(ger)?)\.\w+|.*\.(jsonp?|send|render|\w*[pP]arse))$/;
const TAKES_A_LIST = /^(any|unknown|object|[A-Z]|Record<string, (any|unknown)>)$|\| string\[\]|string\[\] \|/;
const ON_LISTS_TOO = /^(length|toString|includes|indexOf|lastIndexOf|join)$/;

/** A variable that the code narrows anywhere is taken to be looked after. */
export function isUsedAsString(context: MigrationContext, variable: Node): boolean {
  const uses = syntax.references(variable);
  return !uses.some((use) => tests(use.getParentOrThrow(), use)) && uses.some((use) => needsString(context, use));
}

/** Whether a value goes where a list would not do, as far as the code around it shows. */
export function needsString(context: MigrationContext, value: Node): boolean {
  const parent = value.getParentOrThrow();
  if (isNarrowed(value)) return false;
  if (Node.isNonNullExpression(parent) || Node.isParenthesizedExpression(parent)) return needsString(context, parent);
  if (Node.isVariableDeclaration(parent))
    return parent.getTypeNode() ? parent.getTypeNode()!.getText() === 'string' : isUsedAsString(context, parent);
  if (Node.isPropertyAccessExpression(parent))
    return !Node.isObjectLiteralExpression(value) && !ON_LISTS_TOO.test(parent.getName());
  if (Node.isElementAccessExpression(parent)) return parent.getArgumentExpression() === value;
  if (Node.isPropertyAssignment(parent) || Node.isShorthandPropertyAssignment(parent))
    return needsString(context, parent.getParent());
  if (!(Node.isCallExpression(parent) || Node.isNewExpression(parent)) || parent.getExpression() === value)
    return false;
  const fn = context.usages.definition(parent.getExpression());
  if (!syntax.isFunction(fn)) return !TAKES_ANYTHING.test(parent.getExpression().getText());
  const parameter = fn.getParameters()[parent.getArguments().indexOf(value)] ?? fn.getParameters().at(-1);
  const type = parameter?.getTypeNode()?.getText() ?? (parameter?.hasInitializer() ? 'string' : 'any');
  return !TAKES_A_LIST.test(parameter?.isRestParameter() ? type.replace(/\[\]$/, '') : type);
}

function tests(code: Node, value: Node): boolean {
  const text = `${code.getText()} `;
  return text.includes(`typeof ${value.getText()} `) || text.includes(`Array.isArray(${value.getText()})`);
}

/** Whether a value is under a test of its type, or after one that ends the function. */
function isNarrowed(value: Node): boolean {
  const around = value.getAncestors();
  const conditions = around.filter((one) => /^(If|Switch|Conditional|Binary)/.test(one.getKindName()));
  const earlier = around.filter(Node.isStatement).flatMap((statement) => statement.getPreviousSiblings());
  const exits = earlier.filter((one) => /^(if\b.*\b(return|throw)|assert|invariant)\b/s.test(one.getText()));
  return [...conditions, ...exits].some((code) => tests(code, value));
}
