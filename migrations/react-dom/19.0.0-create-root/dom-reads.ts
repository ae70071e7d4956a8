import { type MigrationContext, syntax } from 'depmigrate';
import { type CallExpression, Node, SyntaxKind } from 'ts-morph';
import { excludeEachOther, ownerOf, receiverOf } from './control-flow.js';

const READS_ELEMENT = /^(query|get|inner|outer|first|last|child|text|offset|client|scroll)/;
const SEARCHES_PAGE = /\bdocument\s*\.(getElement|querySelector)|(?<![\w$.])(\$|jQuery)\(['"`]/;

export function isInTestBody(node: Node): boolean {
  return /^(it|test)(\.\w+)?$/.test(receiverOf(ownerOf(node)));
}

/**
 * `render` filled the container before it returned. Tests rely on that, and so may the statements that follow. To look up
 * one of `containers`, for another render, does not count.
 */
export function needsDomAtOnce({ usages }: MigrationContext, call: CallExpression, containers: Node[]): boolean {
  const owner = ownerOf(call);
  if (/(^|\.)act$/.test(receiverOf(owner))) return false;
  const later = owner
    .getDescendantsOfKind(SyntaxKind.Identifier)
    .filter((name) => name.getPos() >= call.getEnd() && ownerOf(name) === owner && !excludeEachOther(call, name));
  const readsContainer = (name: Node): boolean =>
    name.getText() === syntax.inner(call.getArguments()[1]!).getText() &&
    (Node.isReturnStatement(name.getParent()) || READS_ELEMENT.test(syntax.keyOf(name.getParentOrThrow()) ?? ''));
  const searchesPage = (name: Node): boolean => {
    const search = syntax.callOf(syntax.memberOf(name) ?? name);
    if (!search || containers.some((container) => usages.definition(container) === search)) return false;
    const callee = usages.definition(search.getExpression());
    return syntax.isFunction(callee)
      ? SEARCHES_PAGE.test(callee.getText())
      : search.getText().search(SEARCHES_PAGE) === 0;
  };
  const hasRef = call.getDescendantsOfKind(SyntaxKind.JsxAttribute).some((prop) => syntax.keyOf(prop) === 'ref');
  return isInTestBody(call) || later.some((name) => hasRef || readsContainer(name) || searchesPage(name));
}
