import { type Code, type MigrationContext, code, shifted, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { type Default, defaultsOf, isPrimitive, isSameInside, problemWith } from './defaults.js';
import type { Definition } from './definitions.js';
import { type FunctionComponent, componentAt } from './function-component.js';

/** Queues the edits that replace one `Component.defaultProps = …`, or gives the end of a finding. */
export function moveToParameters(context: MigrationContext, definition: Definition): string | undefined {
  const { edit, usages } = context;
  const component = componentAt(context, definition.component);
  if (!component) return ', unless this is a class.';
  if (definition.isShared) return '; other code uses this object too.';
  const statement = definition.value?.getParent()?.getParentIfKind(SyntaxKind.ExpressionStatement);
  if (!statement || statement.getParent() !== component.statement.getParent()) return '.';
  const given = syntax.inner(definition.value!);
  const object = usages.definition(given);
  if (!Node.isObjectLiteralExpression(object) || object.getSourceFile() !== statement.getSourceFile()) return '.';
  if (/@ts-(ignore|expect-error)/.test(statement.getFullText())) return '.';
  const defaults = defaultsOf(object, component);
  if (!defaults) return ': destructure each of these props, and keep objects in constants outside the component.';
  const isChecked = component.hasDeclaredType && given === definition.value;
  const propsType = isChecked ? undefined : component.fn.getParameters()[0]?.getTypeNode();
  const problem = defaults.map((item) => problemWith(context, item, propsType)).find(Boolean);
  if (problem) return problem;

  const isSimple = ({ value }: Default): boolean => isPrimitive(value) || isSameInside(value, component.fn);
  const hasComments = /\/[/*]/.test(
    defaults.reduce((text, { value }) => text.replace(value.getText(), ''), object.getText()),
  );
  const holder = defaults.every(isSimple) && !hasComments ? soleHolderOf(object) : undefined;
  const isDissolved = object === given || holder !== undefined;
  if (isDissolved && hasComments) return ', with their comments.';
  // A string that is read from an object has a wider type than the prop's, unless the compiler has compared the two.
  const isWidened =
    syntax.isTypeScript(object) && !isChecked && defaults.some(({ value }) => Node.isStringLiteral(value));
  if (!isDissolved && (isWidened || !isSameInside(given, component.fn))) return '.';

  const constants: Code[] = [];
  const valueOf = (item: Default): string => {
    const { key, value } = item;
    if (!isDissolved) return `${given.getText()}.${key}`;
    if (isSimple(item)) return syntax.inner(value).getText();
    // A default parameter is evaluated at each render, and would be another object each time.
    const name = constantName(definition.component, key);
    const type = syntax.isTypeScript(value) && value.getText() === '[]' ? ': never[]' : '';
    constants.push(code`${constants.length > 0 ? code`\n` : ''}const ${name}${type} = ${shifted(value, -1)};`);
    return name;
  };
  for (const item of defaults) setDefault(context, component, item, valueOf(item));
  if (constants.length > 0) edit.replace(statement, constants);
  else edit.remove(statement);
  if (holder) edit.remove(holder);
  return undefined;
}

function setDefault({ edit }: MigrationContext, component: FunctionComponent, item: Default, text: string): void {
  const { key, value, element } = item;
  const existing = element?.getInitializer();
  if (existing) return isPrimitive(value) ? undefined : edit.replace(existing, text);
  if (element) return edit.insertAfter(element, ` = ${text}`);
  edit.insertInto(component.pattern!, `${key} = ${text}`, component.pattern!.getElements().length - 1);
  for (const spread of component.spreads)
    edit.insertInto(spread.getParent().getParentOrThrow(), `${key}={${key}}`, spread.getChildIndex());
}

/** The statement of a constant that exists only to be given as the defaults, and has no comment to lose. */
function soleHolderOf(object: Node): Node | undefined {
  const variable = syntax.outer(object).getParentIfKind(SyntaxKind.VariableDeclaration);
  const statement = variable?.getVariableStatement();
  if (!statement || statement.hasExportKeyword() || statement.getDeclarations().length > 1) return undefined;
  const isAlone = syntax.references(variable!).length === 1;
  return isAlone && statement.getLeadingCommentRanges().length === 0 ? statement : undefined;
}

/** `defaultRows`; or `defaultTableRows`, in a file where several components have defaults. */
function constantName(component: Node, key: string): string {
  const file = component.getSourceFile();
  const owner = file.getFullText().split('.defaultProps').length > 2 ? syntax.inner(component).getText() : '';
  return syntax.freeName(file, `default${owner}${key[0]!.toUpperCase()}${key.slice(1)}`);
}
