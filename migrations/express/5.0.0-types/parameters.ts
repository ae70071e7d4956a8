import { type MigrationContext, code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { accessOn } from '../nodes.js';
import { isUsedAsString, needsString } from './string-uses.js';

const PLAIN_REQUEST = /^(\w+\.)?Request$/;

/** From 5.1.1 of the types, a member of `req.params` is `string | string[]` unless the request's type has it from a path. */
export function castParameters(context: MigrationContext, params: Node): void {
  if (!Node.isPropertyAccessExpression(params) || !isPlainRequest(context, params.getExpression())) return;
  const [parent, read] = [params.getParent(), accessOn(params)];
  const pattern = Node.isVariableDeclaration(parent) && !parent.getTypeNode() ? parent.getNameNode() : undefined;
  const elements = Node.isObjectBindingPattern(pattern) ? pattern.getElements() : [];
  if (elements.every((one) => isString(context, one)) && elements.some((one) => isUsedAsString(context, one)))
    context.edit.replaceExpression(params, code`${params} as Record<string, string>`);
  else if (read && read === parent && isString(context, read) && needsString(context, read))
    context.edit.replaceExpression(read, code`${read} as string`);
}

/** Whether a request's type says nothing of its parameters. A handler without types has them from its route's path. */
function isPlainRequest({ usages }: MigrationContext, request: Node): boolean {
  const parameter = syntax.declarations(request)[0]?.getParent();
  if (!Node.isParameterDeclaration(parameter)) return false;
  const [type, owner] = [parameter.getTypeNode(), parameter.getParent().getParent()];
  if (!type) return Node.isTyped(owner) && /^(\w+\.)?(Request)?Handler$/.test(owner.getTypeNode()?.getText() ?? '');
  const own = Node.isTypeReference(type) ? usages.definition(type.getTypeName()) : undefined;
  if (!Node.isInterfaceDeclaration(own)) return PLAIN_REQUEST.test(type.getText());
  return !own.getProperty('params') && own.getExtends().some((base) => PLAIN_REQUEST.test(base.getText()));
}

/** Whether a read is of a named parameter that no path has as a wildcard, which really is a list. */
function isString({ filesWith }: MigrationContext, read: Node): boolean {
  const key = syntax.keyOf(read);
  if (key === undefined || !/^[a-z_]\w*$/i.test(key)) return false;
  const wildcard = new RegExp(`[/{]\\*${key}\\b|:${key}\\(\\.?[*+]`);
  return !filesWith(`*${key}`, `:${key}(`).some((file) => wildcard.test(file.getFullText()));
}
