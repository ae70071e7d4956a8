import type { MigrationContext } from 'depmigrate';
import { type CallExpression, type NewExpression, Node, SyntaxKind } from 'ts-morph';

export type Call = CallExpression | NewExpression;

/** Whether an argument is a function, as far as its definition, its type or the name of a parameter tells. */
export function isCallback({ usages }: MigrationContext, argument: Node): boolean {
  const value = usages.definition(argument);
  if (Node.isArrowFunction(value) || Node.isFunctionExpression(value) || Node.isFunctionDeclaration(value)) return true;
  if (Node.isCallExpression(value)) return /\.bind$/.test(value.getExpression().getText());
  if (Node.isParameterDeclaration(value) && Node.isFunctionTypeNode(value.getTypeNode())) return true;
  return /(^|\.)(cb|done|next|resolve|noop)$|callback$/i.test(argument.getText());
}

/** The second argument of `fn(subject, options?, callback?)`, unless that is the callback. */
export function optionsOf(context: MigrationContext, call: Call): Node | undefined {
  const [, second, third] = call.getArguments();
  return second && (third || !isCallback(context, second)) ? second : undefined;
}

/** The text of an option's value: `undefined` where it is not set, and `?` where that cannot be told. */
export function optionText(context: MigrationContext, options: Node | undefined, key: string): string | undefined {
  if (!options) return undefined;
  const object = context.usages.definition(options);
  if (!Node.isObjectLiteralExpression(object)) return '?';
  for (const property of object.getProperties().reverse()) {
    const spread = Node.isSpreadAssignment(property) && optionText(context, property.getExpression(), key);
    if (spread) return spread;
    if (!Node.isSpreadAssignment(property) && property.getName().replace(/['"]/g, '') === key)
      return context.usages.definition(property).getText();
  }
  return undefined;
}

/** Adds an option as the second argument or to the literal that is there. False if the options are written elsewhere. */
export function addOptions(context: MigrationContext, call: Call, added: string[]): boolean {
  const options = optionsOf(context, call);
  if (!options) context.edit.insertAfter(call.getArguments()[0]!, `, { ${added.join(', ')} }`);
  else if (!options.isKind(SyntaxKind.ObjectLiteralExpression)) return false;
  else for (const option of added) context.edit.insertInto(options, option);
  return true;
}

/** Every property named `key` that is seen to reach these objects. Nothing is reported. */
export function traceKey({ usages }: MigrationContext, objects: Node | Node[], key: string): Node[] {
  const { own, shared } = usages.traceOptions(objects, key);
  return [...own, ...shared];
}
