import { type MigrationContext, code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { type Call, OLD_SYNC, hasCallback, optionText } from '../calls.js';

export const UNSORTED =
  "Matches are no longer sorted. If their order matters, add .sort((a, b) => a.localeCompare(b, 'en')).";

/** Sorts the matches as glob 8 did, where they are at hand and their order can matter. */
export function keepOrder(context: MigrationContext, call: Call): void {
  const [isCalledBack, nosort] = [hasCallback(context, call), optionText(context, call, 'nosort')];
  if (nosort === 'true' || (!isCalledBack && ignoresOrder(call))) return;
  const { usages, edit, report } = context;
  const sort = code`.sort((a, b) => a.localeCompare(b, 'en'))`;
  const parent = call.getParentOrThrow();
  const isSync = usages.trace(OLD_SYNC, { interop: true }).some(({ node }) => node === call.getExpression());
  if (isCalledBack || Node.isNewExpression(call) || !/^(false|\?)$/.test(nosort ?? 'false')) report(call, UNSORTED);
  else if (isSync) edit.insertAfter(call, [lineBreakOf(call), sort]);
  else if (!Node.isAwaitExpression(parent)) edit.insertAfter(call, code`.then((matches) => matches${sort})`);
  else if (Node.isParenthesizedExpression(parent.getParent())) edit.insertAfter(parent.getParentOrThrow(), sort);
  else edit.replace(parent, code`(${parent})${sort}`);
}

/** What stands before the dot of a call, in a chain that gives each call a line. */
function lineBreakOf(call: Call): string {
  return /\r?\n[ \t]*(?=\.\w+$)/.exec(call.getExpression().getText())?.[0] ?? '';
}

function ignoresOrder(expression: Node): boolean {
  const parent = syntax.outer(expression).getParent();
  if (Node.isExpressionStatement(parent)) return true;
  if (Node.isAwaitExpression(parent)) return ignoresOrder(parent);
  if (Node.isVariableDeclaration(parent)) {
    const name = parent.getNameNode();
    const uses = Node.isIdentifier(name) ? syntax.references(name) : [];
    const sortsFirst = /^\w+\.sort$/.test(uses[0]?.getParent()?.getText() ?? '');
    return uses.length > 0 && !parent.isExported() && (sortsFirst || uses.every(ignoresOrder));
  }
  if (!Node.isPropertyAccessExpression(parent)) return false;
  if (/^(map|filter)$/.test(parent.getName())) return ignoresOrder(parent.getParentOrThrow());
  return /^(length|sort|toSorted|includes|some|every)$/.test(parent.getName());
}
