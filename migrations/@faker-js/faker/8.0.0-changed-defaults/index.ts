import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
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

/** `shuffle` used to change its array. That shows unless the array is made on the spot. */
function keepShuffleInPlace(context: MigrationContext): void {
  for (const { node, direct, certain } of new Instances(context).trace(['helpers.shuffle()'])) {
    const [array, options] = direct && Node.isCallExpression(node) ? node.getArguments().map(syntax.inner) : [];
    if (!array || options || Node.isArrayLiteralExpression(array)) continue;
    const callee = Node.isCallExpression(array) ? array.getExpression().getText() : '';
    if (/\.(slice|map|filter|concat|split|from|keys|values|entries|flat|flatMap)$/.test(callee)) continue;
    if (certain) context.edit.insertInto(node, '{ inplace: true }');
    else context.report(node, "If this is faker's shuffle, pass { inplace: true }: it no longer changes the array.");
  }
}
