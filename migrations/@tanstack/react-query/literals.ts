import { type MigrationContext, type Usage, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { declaredType, partsOf } from './declared-type.js';

/**
 * Changes the strings that a value of the library's is compared with, stands in for, or is looked up by. Where the value
 * may be something else, or the project's own type lists the old string, the place is reported.
 */
export function respell(context: MigrationContext, found: Usage[], names: Record<string, string>): void {
  const { usages, edit, report } = context;
  for (const { node, certain } of found) {
    for (const { place, text, isOwn } of spellingsAt(context, node)) {
      if (!Object.hasOwn(names, text)) continue;
      const to = names[text]!;
      const type = declaredType(usages, node);
      const isListed = type && partsOf(usages, type).some((part) => part.getText().slice(1, -1) === text);
      if (!certain) report(place, `If this is compared with a value of TanStack Query, '${text}' is now '${to}'.`);
      else if (isListed || !isOwn)
        report(place, `'${text}' is now '${to}'. Change it here, and wherever the project itself declares or uses it.`);
      else if (Node.isIdentifier(place)) edit.rename(place, to);
      else edit.replace(place, place.getText().replace(text, to));
    }
  }
}

interface Spelling {
  place: Node;
  text: string;
  /** False if other code may depend on this spelling. */
  isOwn: boolean;
}

function spellingsAt({ usages }: MigrationContext, node: Node): Spelling[] {
  const mocked = Node.isPropertyAssignment(node) ? [syntax.inner(node.getInitializerOrThrow())] : [];
  const literals = [...syntax.comparedWith(node), ...mocked.filter(Node.isStringLiteral)];
  const spellings = literals.map((place) => ({ place, text: place.getLiteralText(), isOwn: true }));
  const parent = syntax.outer(node).getParent();
  if (Node.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.getOperatorToken().getText())) {
    const other = [parent.getLeft(), parent.getRight()].find((side) => side !== syntax.outer(node))!;
    const constant = usages.definition(other);
    if (Node.isStringLiteral(constant) && constant !== syntax.inner(other))
      return [{ place: other, text: constant.getLiteralText(), isOwn: false }];
  }
  if (!Node.isElementAccessExpression(parent) || parent.getArgumentExpression() !== syntax.outer(node))
    return spellings;
  const table = usages.definition(parent.getExpression());
  const isOwn = table === syntax.inner(parent.getExpression());
  return (Node.isObjectLiteralExpression(table) ? table.getProperties() : []).flatMap((property) =>
    Node.isSpreadAssignment(property)
      ? []
      : { place: property.getNameNode(), text: syntax.keyOf(property) ?? '', isOwn },
  );
}
