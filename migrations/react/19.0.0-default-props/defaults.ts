import { type MigrationContext, syntax } from 'depmigrate';
import { type BindingElement, Node, type ObjectLiteralExpression } from 'ts-morph';
import { findProp } from '../find-prop.js';
import type { FunctionComponent } from './function-component.js';

/** One default. Without an `element` that takes it, it reaches an element through the rest of the props. */
export interface Default {
  key: string;
  value: Node;
  element: BindingElement | undefined;
}

/** The defaults that have a value, if each of them can become a default of the component's pattern. */
export function defaultsOf(object: ObjectLiteralExpression, component: FunctionComponent): Default[] | undefined {
  const { fn, pattern, spreads } = component;
  const defaults: Default[] = [];
  for (const property of object.getProperties()) {
    const [key, value] = [syntax.keyOf(property), syntax.valueOf(property)];
    if (value?.getText() === 'undefined') continue;
    if (!pattern || !key || !/^[a-z_$][\w$]*$/i.test(key) || !value || value === property) return undefined;
    const element = pattern.getElements().find((other) => !other.getDotDotDotToken() && syntax.keyOf(other) === key);
    const canAdd = spreads.length > 0 && !/^(key|ref|children)$/.test(key) && syntax.freeName(fn, key) === key;
    if (!element && !canAdd) return undefined;
    defaults.push({ key, value, element });
  }
  return defaults;
}

/** Why a default cannot move, as the end of a finding. `propsType` is given unless the compiler has compared the two. */
export function problemWith(context: MigrationContext, item: Default, propsType: Node | undefined): string | undefined {
  const { key, value, element } = item;
  const existing = element?.getInitializer();
  if (existing && existing.getText() !== value.getText())
    return `; ${key} has another default there, which was never used.`;
  if (!syntax.isTypeScript(value)) return undefined;
  // Out of the object, these would lose the types that their place gave them.
  const needsContext = Node.isArrowFunction(value)
    ? value.getParameters().length > 0
    : /^[[{](?!\s*[\]}]$)|^function/.test(value.getText());
  if (needsContext) return `, with the value of ${key} in a typed constant outside the component.`;
  const prop = propsType ? findProp(context, propsType, key) : 'present';
  if (prop === 'present') return undefined;
  if (typeof prop === 'string' || !Node.isQuestionTokenable(prop) || !prop.hasQuestionToken())
    return `, and see that ${key} is optional in the type of the props.`;
  const lacksNull = value.getText() === 'null' && !/null|any|ReactNode/.test(prop.getText());
  return lacksNull ? `, and let the type of ${key} take null.` : undefined;
}

export function isPrimitive(value: Node): boolean {
  const text = value.getText().replace(/ as const$/, '');
  const isText = syntax.stringOf(syntax.inner(value)) !== undefined && syntax.inner(value).getText() === text;
  return isText || /^(true|false|null)$/.test(text) || !Number.isNaN(Number(text));
}

/** Whether a name, written inside a function, would give the value that it has where it stands. */
export function isSameInside(name: Node, fn: Node): boolean {
  if (!Node.isIdentifier(name) || !syntax.isStable(name)) return false;
  const isOwnName = (other: Node): boolean =>
    !Node.isPropertyAccessExpression(other.getParent()) &&
    syntax.declarations(other)[0] !== syntax.declarations(name)[0];
  const others = syntax.identifiers(fn.getSourceFile(), name.getText());
  return !others.some((other) => other.getAncestors().includes(fn) && isOwnName(other));
}
