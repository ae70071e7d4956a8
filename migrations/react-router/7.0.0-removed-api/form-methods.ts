import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { MODULES, firstParameterOf } from '../api.js';

const OLD_METHOD = /^(get|post|put|patch|delete)$/;

/** `formMethod` is in upper case now. Code that has both spellings works as it is. */
export function migrateFormMethods(context: MigrationContext): void {
  const { usages, edit, report, filesWith } = context;
  const from = filesWith('shouldRevalidate')
    .flatMap((file) => syntax.identifiers(file, 'shouldRevalidate'))
    .flatMap((name) => firstParameterOf(context, name.getParentOrThrow()));
  const methods = [
    ...usages.trace('%RouterFormState.formMethod', { module: MODULES }),
    ...usages.trace('formMethod', { from }),
  ];
  for (const { node, certain } of methods) {
    const statement = node.getFirstAncestor(Node.isStatement);
    const spellings = methods
      .filter(
        (other) =>
          other.node.getFirstAncestor(Node.isStatement) === statement && other.node.getText() === node.getText(),
      )
      .flatMap((other) => syntax.comparedWith(other.node).map(syntax.stringOf));
    for (const literal of syntax.comparedWith(node).filter((one) => isStale(one.getLiteralText(), spellings))) {
      if (certain) edit.replace(literal, literal.getText().toUpperCase());
      else report(literal, "If this is compared with the router's formMethod, write it in upper case.");
    }
    const table = spellings.length === 0 ? tableOf(node) : undefined;
    const words = table ? usages.definition(table).getText().split(/\W+/) : [];
    if (words.some((word) => isStale(word, words)))
      report(node, 'formMethod is in upper case now. Write the keys that it is looked up in that way too.');
  }
}

function isStale(method: string, spellings: (string | undefined)[]): boolean {
  return OLD_METHOD.test(method) && !spellings.includes(method.toUpperCase());
}

/** What a key is looked up in: `table[key]`, `key in table` or `table.has(key)`. */
function tableOf(key: Node): Node | undefined {
  const parent = syntax.outer(key).getParent();
  if (Node.isElementAccessExpression(parent)) return parent.getExpression();
  if (Node.isBinaryExpression(parent))
    return parent.getOperatorToken().getText() === 'in' ? parent.getRight() : tableOf(parent);
  const callee = Node.isCallExpression(parent) ? parent.getExpression() : undefined;
  return /\.(has|get|includes|indexOf)$/.test(callee?.getText() ?? '') ? callee!.getFirstChild() : undefined;
}
