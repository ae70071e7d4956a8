import { type MigrationContext, syntax } from 'depmigrate';
import {
  type BindingElement,
  type JsxSpreadAttribute,
  Node,
  type ObjectBindingPattern,
  type ObjectLiteralExpression,
  SyntaxKind,
} from 'ts-morph';
import { type FunctionComponent, propsTypeOf } from '../function-component.js';
import { memberOf } from '../own-props.js';
import { isTypeScript } from '../../common/nodes.js';

/** One default. Without an `element` that takes it, it reaches an element through the rest of the props. */
export interface Default {
  key: string;
  value: Node;
  element: BindingElement | undefined;
}

/** The defaults that have a value, if each of them can become a default of the pattern. */
export function defaultsOf(
  object: ObjectLiteralExpression,
  pattern: ObjectBindingPattern | undefined,
): Default[] | undefined {
  const defaults: Default[] = [];
  for (const property of object.getProperties()) {
    const key = syntax.keyOf(property);
    const value = Node.isShorthandPropertyAssignment(property)
      ? property.getNameNode()
      : property.asKind(SyntaxKind.PropertyAssignment)?.getInitializer();
    if (value?.getText() === 'undefined') continue;
    if (!pattern || !key || !/^[a-z_$][\w$]*$/i.test(key) || !value) return undefined;
    const element = pattern.getElements().find((other) => !other.getDotDotDotToken() && syntax.keyOf(other) === key);
    if (!element && !(spreadsOf(pattern) && isFreeIn(pattern, key))) return undefined;
    defaults.push({ key, value, element });
  }
  return defaults;
}

/** The places that use the rest of a pattern, if it has one and each of them spreads it into JSX. */
export function spreadsOf(pattern: ObjectBindingPattern): JsxSpreadAttribute[] | undefined {
  const rest = pattern.getElements().find((element) => element.getDotDotDotToken());
  const places = rest ? syntax.references(rest).map((use) => syntax.outer(use).getParent()) : [];
  return places.length > 0 && places.every(Node.isJsxSpreadAttribute) ? places : undefined;
}

/** Why a default cannot move, as the end of a finding. */
export function problemWith(
  context: MigrationContext,
  component: FunctionComponent,
  item: Default,
  isChecked: boolean,
): string | undefined {
  const { key, value, element } = item;
  const existing = element?.getInitializer();
  if (existing && !(isPrimitive(value) && existing.getText() === value.getText()))
    return `; ${key} has another default there, which was never used.`;
  if (!isTypeScript(value)) return undefined;
  // Out of the object, these would lose the types that their place gave them.
  const needsContext = Node.isArrowFunction(value)
    ? value.getParameters().length > 0
    : /^[[{](?!\s*[\]}]$)|^function/.test(value.getText());
  if (needsContext) return `, with the value of ${key} in a typed constant outside the component.`;
  const type = propsTypeOf(component);
  const member = type && !isChecked ? memberOf(context, type, key) : 'present';
  const isRequired = member instanceof Node && !(Node.isQuestionTokenable(member) && member.hasQuestionToken());
  if (member === 'unknown' || member === 'absent' || isRequired)
    return `, and see that ${key} is optional in the type of the props.`;
  const lacksNull =
    value.getText() === 'null' && member instanceof Node && !/null|any|ReactNode/.test(member.getText());
  return lacksNull ? `, and let the type of ${key} take null.` : undefined;
}

export function isPrimitive(value: Node): boolean {
  if (Node.isPrefixUnaryExpression(value)) return Node.isNumericLiteral(value.getOperand());
  if (Node.isAsExpression(value))
    return value.getTypeNode()?.getText() === 'const' && isPrimitive(value.getExpression());
  const isText = Node.isStringLiteral(value) || Node.isNoSubstitutionTemplateLiteral(value);
  return isText || Node.isNumericLiteral(value) || /^(true|false|null)$/.test(value.getText());
}

/** Whether a name, written in the component's pattern, would give the value that it has where it stands. */
export function isSameInside(name: Node, pattern: Node): boolean {
  if (!Node.isIdentifier(name) || !syntax.isStable(name)) return false;
  return !variablesIn(pattern, name.getText()).some(
    (other) => syntax.declarations(other)[0] !== syntax.declarations(name)[0],
  );
}

function isFreeIn(pattern: Node, key: string): boolean {
  const isReserved =
    /^(key|ref|children|in|for|class|default|delete|new|switch|case|static|public|private|package)$/.test(key);
  return !isReserved && variablesIn(pattern, key).length === 0;
}

/** The identifiers of this spelling in the function of a pattern, other than members and attributes. */
function variablesIn(pattern: Node, name: string): Node[] {
  const fn = pattern.getFirstAncestorOrThrow(
    (above) => Node.isFunctionLikeDeclaration(above) || Node.isFunctionExpression(above),
  );
  const isMember = (node: Node): boolean =>
    node.getParentIfKind(SyntaxKind.PropertyAccessExpression)?.getNameNode() === node;
  return syntax
    .identifiers(pattern.getSourceFile(), name)
    .filter((node) => node.getAncestors().includes(fn) && !isMember(node));
}
