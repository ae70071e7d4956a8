import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { randomStrings } from '../9.0.0-removed/text-methods.js';
import { Instances } from '../instances.js';
import { rewriteMethods } from '../rewrite-methods.js';
import type { Rule } from '../rule.js';
import { reportUnseen } from '../untraced.js';
import { numberIn } from '../values.js';

const RULES: Rule[] = [
  ...randomStrings({ asIn7: true }),
  { from: 'internet.url', when: ({ form }) => form === 'none', pinned: { appendSlash: false } },
  {
    from: 'location.zipCodeByState',
    advice:
      'faker.address.zipCodeByState now throws in a locale without zip codes by state, such as the default one. Use fakerEN_US.location.zipCode({ state }).',
  },
  ...['past', 'future', 'recent', 'soon'].map((name): Rule => ({
    from: `date.${name}`,
    when: ({ args }) => numberIn(args[0]) === 0,
    advice: `faker.date.${name} now throws on 0, which it took for 1. Pass 1.`,
  })),
];

export default defineMigration((context) => {
  rewriteMethods(context, RULES);
  keepShuffleInPlace(context);
  reportUnseen(context);
});

/** `shuffle` used to change its array. That shows unless nothing else can see the array. */
function keepShuffleInPlace(context: MigrationContext): void {
  for (const { node, direct, certain } of new Instances(context).trace(['helpers.shuffle()'])) {
    const [array, options] = direct && Node.isCallExpression(node) ? node.getArguments().map(syntax.inner) : [];
    if (!array || options || isFresh(array) || isOnlyUse(array)) continue;
    if (certain) context.edit.insertInto(node, '{ inplace: true }');
    else context.report(node, "If this is faker's shuffle, pass { inplace: true }: it no longer changes the array.");
  }
}

function isFresh(array: Node): boolean {
  const callee = Node.isCallExpression(array) ? array.getExpression().getText() : '';
  return (
    Node.isArrayLiteralExpression(array) ||
    /\.(slice|map|filter|concat|split|from|keys|values|entries|flat|flatMap)$/.test(callee)
  );
}

/** Whether a name holds a new array, and is read nowhere else. */
function isOnlyUse(name: Node): boolean {
  const variable = syntax.declarations(name)[0]?.getParentIfKind(SyntaxKind.VariableDeclaration);
  const array = variable?.getInitializer();
  return (
    array !== undefined &&
    isFresh(syntax.inner(array)) &&
    !variable!.getVariableStatement()?.hasExportKeyword() &&
    syntax.references(variable!).length === 1
  );
}
