import { type Code, type MigrationContext, code, shifted, syntax } from 'depmigrate';
import {
  type BindingElement,
  Node,
  type ObjectBindingPattern,
  type ObjectLiteralExpression,
  SyntaxKind,
} from 'ts-morph';
import { memberOf } from './own-props.js';
import { type FunctionComponent, componentAt, patternOf, propsTypeOf } from './function-component.js';
import { isReactFile, isTypeScript } from './react-names.js';

const ADVICE = 'React 19 ignores the defaultProps of a function component. Make them default parameters';

/** One default, and the variable that takes it. */
interface Default {
  key: string;
  value: Node;
  element: BindingElement;
}

/** Turns the `defaultProps` of function components into default parameters, or reports why not. Classes keep theirs. */
export function moveDefaultProps(context: MigrationContext): void {
  const accesses = context
    .filesWith('defaultProps')
    .filter(isReactFile)
    .flatMap((file) => syntax.identifiers(file, 'defaultProps'))
    .flatMap((name) => {
      const access = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
      return access?.getNameNode() === name
        ? [{ access, owner: context.usages.definition(access.getExpression()) }]
        : [];
    });
  for (const { access, owner } of accesses) {
    const assignment = access.getParentIfKind(SyntaxKind.BinaryExpression);
    if (!assignment || !syntax.isWritten(access) || isClass(context, access.getExpression(), owner)) continue;
    const component = componentAt(context, access.getExpression());
    const isShared = accesses.some((other) => other.owner === owner && other.access !== access);
    const obstacle = !component
      ? ', unless this is a class.'
      : isShared
        ? '; other code uses this object too.'
        : move(context, assignment, component);
    if (obstacle) context.report(access.getNameNode(), ADVICE + obstacle);
  }
}

function isClass({ usages }: MigrationContext, expression: Node, owner: Node): boolean {
  // `memo(Class)` leads to the class too, but is not one.
  const isWrapped = Node.isCallExpression(
    syntax.declarations(expression)[0]?.getParentIfKind(SyntaxKind.VariableDeclaration)?.getInitializer(),
  );
  if (Node.isClassDeclaration(owner) || Node.isClassExpression(owner)) return !isWrapped;
  if (Node.isCallExpression(owner)) return /(createReactClass|createClass)$/.test(owner.getExpression().getText());
  return (
    Node.isObjectLiteralExpression(usages.definition(owner)) ||
    (/\.prototype\b/.test(owner.getSourceFile().getFullText()) &&
      syntax.references(owner).some((use) => syntax.keyOf(use.getParent()) === 'prototype'))
  );
}

/** Queues the edits, or gives the end of a finding. */
function move(context: MigrationContext, assignment: Node, component: FunctionComponent): string | undefined {
  const { edit, usages } = context;
  const statement = assignment.getParentIfKind(SyntaxKind.ExpressionStatement);
  if (!statement || statement.getParent() !== component.statement.getParent()) return '.';
  const given = syntax.inner(assignment.getLastChildOrThrow());
  const object = usages.definition(given);
  if (!Node.isObjectLiteralExpression(object) || object.getSourceFile() !== statement.getSourceFile()) return '.';
  const pattern = patternOf(component);
  const defaults = pattern ? defaultsOf(object, pattern) : object.getProperties().length === 0 ? [] : undefined;
  if (!defaults) return ': destructure each of these props, and keep objects in constants outside the component.';
  const isInline = object === given;
  if (isInline && /\/[/*]/.test(outsideValues(object, defaults))) return ', with their comments.';
  const moved = defaults.filter(({ value }) => value.getText() !== 'undefined');
  const problem = moved.map((item) => problemWith(context, component, item)).find(Boolean);
  if (problem) return problem;

  const constants: Code[] = [];
  const values = moved.map(({ key, value }) => {
    if (isPrimitive(value)) return isInline ? value.getText() : `${given.getText()}.${key}`;
    if (!isInline) return `${given.getText()}.${key}`;
    if (Node.isIdentifier(value) && isSameInside(value, pattern!)) return value.getText();
    // A default parameter is evaluated at each render, and would be another object each time.
    const name = constantName(component, key);
    const type = isTypeScript(value) && value.getText() === '[]' ? ': never[]' : '';
    constants.push(code`${constants.length > 0 ? code`\n` : ''}const ${name}${type} = ${shifted(value, -1)};`);
    return name;
  });
  if (!isInline && !(Node.isIdentifier(given) && isSameInside(given, pattern ?? given))) return '.';
  for (const [index, { element }] of moved.entries()) {
    if (!element.getInitializer()) edit.insertAfter(element, ` = ${values[index]}`);
  }
  if (constants.length > 0) edit.replace(statement, constants);
  else edit.remove(statement);
  return undefined;
}

function defaultsOf(object: ObjectLiteralExpression, pattern: ObjectBindingPattern): Default[] | undefined {
  const defaults: Default[] = [];
  for (const property of object.getProperties()) {
    const key = syntax.keyOf(property);
    const value = Node.isShorthandPropertyAssignment(property)
      ? property.getNameNode()
      : Node.isPropertyAssignment(property) && property.getInitializer();
    const element = pattern.getElements().find((other) => !other.getDotDotDotToken() && syntax.keyOf(other) === key);
    if (!key || !/^[\w$]+$/.test(key) || !value || (!element && value.getText() !== 'undefined')) return undefined;
    if (element) defaults.push({ key, value, element });
  }
  return defaults;
}

function problemWith(
  context: MigrationContext,
  component: FunctionComponent,
  { key, value, element }: Default,
): string | undefined {
  const existing = element.getInitializer();
  if (existing && !(isPrimitive(value) && existing.getText() === value.getText()))
    return `; ${key} has another default there, which was never used.`;
  if (!isTypeScript(value)) return undefined;
  // Out of the object, these would lose the types that their place gave them.
  const needsContext = Node.isArrowFunction(value)
    ? value.getParameters().length > 0
    : /^[[{](?!\s*[\]}]$)|^function/.test(value.getText());
  if (needsContext) return `, with the value of ${key} in a typed constant outside the component.`;
  const { type, isChecked } = propsTypeOf(component);
  const member = type && !isChecked ? memberOf(context, type, key) : 'present';
  if (member === 'unknown' || (Node.isPropertySignature(member as Node) && !(member as Node).getText().includes('?:')))
    return `, and see that ${key} is optional in the type of the props.`;
  const lacksNull =
    value.getText() === 'null' && member instanceof Node && !/null|any|ReactNode/.test(member.getText());
  return lacksNull ? `, and let the type of ${key} take null.` : undefined;
}

function outsideValues(object: Node, defaults: Default[]): string {
  return defaults.reduce((text, { value }) => text.replace(value.getText(), ''), object.getText());
}

function isPrimitive(value: Node): boolean {
  if (Node.isPrefixUnaryExpression(value)) return Node.isNumericLiteral(value.getOperand());
  const isText = Node.isStringLiteral(value) || Node.isNoSubstitutionTemplateLiteral(value);
  return isText || Node.isNumericLiteral(value) || /^(true|false|null)$/.test(value.getText());
}

/** Whether a name, written in the component's parameters, would give the value that it has where it stands. */
function isSameInside(name: Node, pattern: Node): boolean {
  const fn = pattern.getFirstAncestor(
    (above) => Node.isFunctionLikeDeclaration(above) || Node.isFunctionExpression(above),
  );
  const isShadowed = syntax
    .identifiers(name.getSourceFile(), name.getText())
    .some(
      (other) =>
        fn &&
        other.getAncestors().includes(fn) &&
        syntax.declarations(other)[0] !== syntax.declarations(name)[0] &&
        !Node.isPropertyAccessExpression(other.getParent()),
    );
  return syntax.isStable(name) && !isShadowed;
}

function constantName({ name, statement }: FunctionComponent, key: string): string {
  const text = statement.getSourceFile().getFullText();
  const suffix = key[0]!.toUpperCase() + key.slice(1);
  const isAlone = text.split('.defaultProps').length === 2;
  let candidate = isAlone && !text.includes(`default${suffix}`) ? `default${suffix}` : `default${name}${suffix}`;
  while (text.includes(candidate)) candidate = `_${candidate}`;
  return candidate;
}
