import { defineMigration } from 'depmigrate';
import { SyntaxKind } from 'ts-morph';
import { renameTypes, siblingType, usesOfRemoved } from '../retype.js';

/** The members of the union that each type stood for. */
const MEANINGS: Record<string, string[]> = {
  ReactChild: ['ReactElement', 'string', 'number'],
  ReactText: ['string', 'number'],
  ReactNodeArray: ['ReadonlyArray<ReactNode>'],
  ReactFragment: ['Iterable<ReactNode>'],
  ReactChildren: ["typeof import('react').Children"],
};

/** Spells out the types that 18 deprecates and 19 removes. */
export default defineMigration((context) => {
  renameTypes(context, { VFC: 'FC', VoidFunctionComponent: 'FunctionComponent' });
  for (const { node, name } of usesOfRemoved(context, Object.keys(MEANINGS))) {
    const reference = node.getParentIfKind(SyntaxKind.TypeReference);
    if (!reference) {
      context.report(node, `${name} is gone. It was ${MEANINGS[name]!.join(' | ')}.`);
      continue;
    }
    const members = MEANINGS[name]!.map((type) => type.replace(/React\w+/, (own) => siblingType(context, node, own)));
    const beside = reference.getParentIfKind(SyntaxKind.UnionType)?.getTypeNodes() ?? [];
    const missing = members.filter((member) => !beside.some((type) => type.getText() === member));
    context.edit.replaceExpression(reference, (missing.length > 0 ? missing : members).join(' | '));
  }
});
