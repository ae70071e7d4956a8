import { type Code, type MigrationContext, code, shifted, syntax } from 'depmigrate';
import { Node, type ObjectBindingPattern, SyntaxKind } from 'ts-morph';
import { type FunctionComponent, hasDeclaredType, patternOf } from '../function-component.js';
import { type Default, defaultsOf, isPrimitive, isSameInside, problemWith, spreadsOf } from './defaults.js';
import { isTypeScript } from '../../common/nodes.js';

/** Queues the edits that replace one `Component.defaultProps = …`, or gives the end of a finding. */
export function moveToParameters(
  context: MigrationContext,
  assignment: Node,
  component: FunctionComponent,
): string | undefined {
  const { edit, usages } = context;
  const statement = assignment.getParentIfKind(SyntaxKind.ExpressionStatement);
  if (!statement || statement.getParent() !== component.statement.getParent()) return '.';
  const right = assignment.getLastChildOrThrow();
  const given = syntax.inner(right);
  const object = usages.definition(given);
  if (!Node.isObjectLiteralExpression(object) || object.getSourceFile() !== statement.getSourceFile()) return '.';
  if (/@ts-(ignore|expect-error)/.test(statement.getFullText())) return '.';
  const pattern = patternOf(component);
  const defaults = defaultsOf(object, pattern);
  if (!defaults) return ': destructure each of these props, and keep objects in constants outside the component.';
  const isChecked = hasDeclaredType(component) && given === right;
  const problem = defaults.map((item) => problemWith(context, component, item, isChecked)).find(Boolean);
  if (problem) return problem;

  const isSimple = ({ value }: Default): boolean => isPrimitive(value) || isSameInside(value, pattern!);
  const hasComments = /\/[/*]/.test(
    defaults.reduce((text, { value }) => text.replace(value.getText(), ''), object.getText()),
  );
  const holder = defaults.every(isSimple) && !hasComments ? soleHolderOf(object, given) : undefined;
  const isDissolved = object === given || holder !== undefined;
  if (isDissolved && hasComments) return ', with their comments.';
  // A string that is read from an object has a wider type than the prop's, unless the compiler has compared the two.
  const isWidened = isTypeScript(object) && !isChecked && defaults.some(({ value }) => Node.isStringLiteral(value));
  if (!isDissolved && (isWidened || !isSameInside(given, pattern ?? component.fn.getLastChildOrThrow()))) return '.';

  const constants: Code[] = [];
  const valueOf = (item: Default): string => {
    const { key, value } = item;
    if (!isDissolved) return `${given.getText()}.${key}`;
    if (isSimple(item)) return syntax.inner(value).getText();
    // A default parameter is evaluated at each render, and would be another object each time.
    const name = constantName(component, key);
    const type = isTypeScript(value) && value.getText() === '[]' ? ': never[]' : '';
    constants.push(code`${constants.length > 0 ? code`\n` : ''}const ${name}${type} = ${shifted(value, -1)};`);
    return name;
  };
  for (const item of defaults) setDefault(context, pattern!, item, valueOf(item));
  if (constants.length > 0) edit.replace(statement, constants);
  else edit.remove(statement);
  if (holder) edit.remove(holder);
  return undefined;
}

function setDefault(
  { edit }: MigrationContext,
  pattern: ObjectBindingPattern,
  { key, element }: Default,
  value: string,
): void {
  if (element) {
    if (!element.getInitializer()) edit.insertAfter(element, ` = ${value}`);
    return;
  }
  edit.insertInto(pattern, `${key} = ${value}`, pattern.getElements().length - 1);
  for (const spread of spreadsOf(pattern)!) {
    const tag = spread.getFirstAncestorOrThrow(
      (above) => Node.isJsxOpeningElement(above) || Node.isJsxSelfClosingElement(above),
    );
    edit.insertInto(tag, `${key}={${key}}`, tag.getAttributes().indexOf(spread));
  }
}

/** The statement of a constant that exists only to be given as the defaults, and has no comment to lose. */
function soleHolderOf(object: Node, use: Node): Node | undefined {
  const variable = syntax.outer(object).getParentIfKind(SyntaxKind.VariableDeclaration);
  const statement = variable?.getVariableStatement();
  if (!variable || !statement || statement.hasExportKeyword() || statement.getDeclarations().length > 1)
    return undefined;
  const isAlone = syntax.references(variable).every((other) => other === use);
  return isAlone && statement.getLeadingCommentRanges().length === 0 ? statement : undefined;
}

function constantName({ name, statement }: FunctionComponent, key: string): string {
  const text = statement.getSourceFile().getFullText();
  const suffix = key[0]!.toUpperCase() + key.slice(1);
  const isAlone = text.split('.defaultProps').length === 2;
  let candidate = isAlone && !text.includes(`default${suffix}`) ? `default${suffix}` : `default${name}${suffix}`;
  while (text.includes(candidate)) candidate = `_${candidate}`;
  return candidate;
}
