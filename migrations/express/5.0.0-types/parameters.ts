import { type MigrationContext, code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { isAtLeast } from '../../common/versions.js';
import type { Handlers } from '../handlers.js';
import { accessOn, standsAlone } from '../nodes.js';
import type { TypesVersion } from './types-version.js';
import { startsStatement } from '../../common/nodes.js';

const TAKES_ANYTHING = /^(Number|String|Boolean|expect|Array\.isArray|console\.\w+|.*\.(json|send|\w*[pP]arse))$/;

/** From 5.1.1 of the types, a parameter is `string | string[]` unless the request's type has it from a path. */
export function castParameters(handlers: Handlers, versionAt: TypesVersion): void {
  const { context } = handlers;
  const { edit, report } = context;
  for (const { node, certain } of handlers.trace('request', ['params'])) {
    if (!certain || !Node.isPropertyAccessExpression(node)) continue;
    if (!isAtLeast(versionAt(node) ?? '0', '5.1.1') || !isPlainRequest(context, node.getExpression())) continue;
    const parent = node.getParent();
    const pattern = Node.isVariableDeclaration(parent) && !parent.getTypeNode() ? parent.getNameNode() : undefined;
    const read = accessOn(node);
    if (Node.isObjectBindingPattern(pattern)) {
      const elements = pattern.getElements();
      if (elements.every((one) => isString(context, one)) && elements.some(isUsedAsString))
        edit.replace(node, code`${node} as Record<string, string>`);
    } else if (read && read === parent && isString(context, read) && needsString(read)) {
      if (startsStatement(read)) report(read, 'A parameter is now typed string | string[]. Add "as string".');
      else edit.replace(read, standsAlone(read) ? code`${read} as string` : code`(${read} as string)`);
    }
  }
}

/** Whether a request's type says nothing of its parameters. A handler without types has them from its route's path. */
function isPlainRequest({ filesWith }: MigrationContext, request: Node): boolean {
  const parameter = syntax.declarations(request)[0]?.getParent();
  if (!Node.isParameterDeclaration(parameter)) return false;
  const type = parameter.getTypeNode()?.getText();
  if (type === undefined) {
    const owner = parameter.getParent().getParent();
    const isTyped = Node.isVariableDeclaration(owner) || Node.isPropertyDeclaration(owner);
    return isTyped && /^(\w+\.)?(Request)?Handler$/.test(owner.getTypeNode()?.getText() ?? '');
  }
  if (/^(\w+\.)?Request$/.test(type)) return true;
  const extension = filesWith(`interface ${type} `).flatMap((file) => file.getInterface(type) ?? []);
  return (
    extension.length > 0 &&
    extension.every(
      (one) => !one.getProperty('params') && one.getExtends().some((base) => /^(\w+\.)?Request$/.test(base.getText())),
    )
  );
}

/** Whether a read is of a named parameter that no path has as a wildcard, which really is a list. */
function isString({ filesWith }: MigrationContext, read: Node): boolean {
  const key = syntax.keyOf(read);
  if (key === undefined || !/^[a-z_]\w*$/i.test(key)) return false;
  const wildcard = new RegExp(`[/{]\\*${key}\\b|:${key}\\(\\.?[*+]`);
  return !filesWith(`*${key}`, `:${key}(`).some((file) => wildcard.test(file.getFullText()));
}

function isUsedAsString(variable: Node): boolean {
  const uses = syntax.references(variable);
  const isNarrowed = (use: Node): boolean =>
    Node.isTypeOfExpression(use.getParent()) || use.getParentOrThrow().getText().startsWith('Array.isArray(');
  return !uses.some(isNarrowed) && uses.some(needsString);
}

/** Whether a value goes where a list would not do, as far as the code around it shows. */
function needsString(value: Node): boolean {
  const parent = value.getParentOrThrow();
  if (Node.isNonNullExpression(parent) || Node.isParenthesizedExpression(parent)) return needsString(parent);
  if (Node.isVariableDeclaration(parent)) {
    const type = parent.getTypeNode()?.getText();
    return type ? type === 'string' : isUsedAsString(parent);
  }
  if (Node.isPropertyAccessExpression(parent)) return !/^(length|toString|includes|join)$/.test(parent.getName());
  if (Node.isElementAccessExpression(parent)) return parent.getArgumentExpression() === value;
  if (Node.isPropertyAssignment(parent) || Node.isShorthandPropertyAssignment(parent))
    return needsString(parent.getParent());
  const isCall = Node.isCallExpression(parent) || Node.isNewExpression(parent);
  return isCall && parent.getExpression() !== value && !TAKES_ANYTHING.test(parent.getExpression().getText());
}
