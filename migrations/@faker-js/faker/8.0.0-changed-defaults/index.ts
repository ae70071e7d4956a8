import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { randomStrings } from '../9.0.0-removed/text-methods.js';
import { traceCalls } from '../instances.js';
import { migrateMethods } from '../migrate-methods.js';
import { reportUnseen } from '../unseen.js';
import { keepCoordinatesAsText } from './coordinates.js';

const GIVES_NEW_ARRAY = /\.(slice|map|filter|concat|split|from|keys|values|entries|flat|flatMap)$/;

export default defineMigration((context) => {
  migrateMethods(context, {
    ...randomStrings({ asIn7: true }),
    'internet.url': { when: ({ form }) => form === 'none', defaults: { appendSlash: false } },
    'location.zipCodeByState': {
      advice:
        'now throws in a locale without zip codes by state, such as the default one. Use fakerEN_US.location.zipCode({ state }).',
    },
    'date.{past,future,recent,soon}': {
      when: ({ args }) => args[0]?.getText() === '0',
      advice: 'now throws on 0, which it took for 1. Pass 1.',
    },
  });
  keepShuffleInPlace(context);
  keepCoordinatesAsText(context);
  reportUnseen(context);
});

/** `shuffle` used to change its array. That shows unless nothing else can see the array. */
function keepShuffleInPlace(context: MigrationContext): void {
  for (const { node, certain } of traceCalls(context, 'helpers.shuffle')) {
    const [array, options] = node.getArguments().map(syntax.inner);
    if (!array || options || isPrivate(array)) continue;
    if (certain) context.edit.insertInto(node, '{ inplace: true }');
    else context.report(node, "If this is faker's shuffle, pass { inplace: true }: it no longer changes the array.");
  }
}

/** Whether an array is new, or is a name for a new one that is read nowhere else. */
function isPrivate(array: Node): boolean {
  if (Node.isCallExpression(array)) return GIVES_NEW_ARRAY.test(array.getExpression().getText());
  const variable = syntax.declarations(array)[0]?.getParentIfKind(SyntaxKind.VariableDeclaration);
  const value = variable?.getInitializer();
  if (!variable || !value) return Node.isArrayLiteralExpression(array);
  const isShared = variable.getVariableStatement()?.hasExportKeyword() || syntax.references(variable).length > 1;
  return !isShared && isPrivate(syntax.inner(value));
}
