import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { dependenciesAbove, pathOf } from '../../common/declared.js';
import { runnerFinder } from '../runner.js';

const ALIASES: Record<string, string> = {
  toBeCalled: 'toHaveBeenCalled',
  toBeCalledTimes: 'toHaveBeenCalledTimes',
  toBeCalledWith: 'toHaveBeenCalledWith',
  lastCalledWith: 'toHaveBeenLastCalledWith',
  nthCalledWith: 'toHaveBeenNthCalledWith',
  toReturn: 'toHaveReturned',
  toReturnTimes: 'toHaveReturnedTimes',
  toReturnWith: 'toHaveReturnedWith',
  lastReturnedWith: 'toHaveLastReturnedWith',
  nthReturnedWith: 'toHaveNthReturnedWith',
  toThrowError: 'toThrow',
};
const MODIFIERS = ['', '.not', '.resolves', '.rejects', '.resolves.not', '.rejects.not'];

export default defineMigration((context) => {
  const { usages, edit, report, filesWith } = context;
  const own = ownMatchers(context);
  const aliases = Object.keys(ALIASES).filter((alias) => !own.has(alias));
  const paths = (start: string): string[] =>
    aliases.flatMap((alias) => MODIFIERS.map((modifier) => `${start}()${modifier}.${alias}`));
  const imported = [
    ...usages.trace(paths('expect'), { module: '@jest/globals' }),
    ...usages
      .trace([...paths('expect'), ...paths('default')], { module: 'expect', interop: true })
      .filter(({ node }) => hasNewExpect(context, node)),
  ];
  const seen = new Set(imported.map(({ name }) => name));
  const global = usages
    .trace(paths('expect'), { module: '@jest/globals', global: true })
    .filter(({ name }) => !seen.has(name));
  const runnerOf = runnerFinder(context);
  for (const usage of [...imported, ...global]) {
    const { name, path, certain } = usage;
    const runner = seen.has(name) ? 'jest' : runnerOf(usage.node.getSourceFile());
    if (!name || runner === 'other') continue;
    const alias = path.split('.').at(-1)!;
    if (certain && runner === 'jest') edit.rename(name, ALIASES[alias]!);
    else report(name, adviceFor(alias));
  }

  // An expectation may also come from where no trace leads: a parameter, or a matcher's name in a table of cases.
  const reached = new Set<Node | undefined>([...imported, ...global].map(({ name }) => name));
  for (const file of filesWith(...aliases)) {
    const candidates = aliases.flatMap((alias) => syntax.identifiers(file, alias));
    for (const name of candidates.filter((other) => !reached.has(other) && isOfParameter(context, other))) {
      if (runnerOf(file) !== 'other') report(name, adviceFor(name.getText()));
    }
    if (!/\)(\.\w+)*\[/.test(file.getFullText()) || runnerOf(file) === 'other') continue;
    for (const literal of file.getDescendantsOfKind(SyntaxKind.StringLiteral)) {
      const isTitle = Node.isCallExpression(literal.getParent());
      if (aliases.includes(literal.getLiteralText()) && !reached.has(literal) && !isTitle)
        report(literal, adviceFor(literal.getLiteralText()));
    }
  }
});

function adviceFor(alias: string): string {
  return `If this is a matcher of Jest, write ${ALIASES[alias]}: ${alias} is gone.`;
}

/** The matchers that the project adds with `expect.extend`, which may bring an alias back or give it another meaning. */
function ownMatchers({ usages }: MigrationContext): Set<string | undefined> {
  const calls = usages.trace('expect.extend()', { module: '@jest/globals', global: true }).map(({ node }) => node);
  const objects = calls.filter(Node.isCallExpression).flatMap((call) => call.getArguments().map(usages.definition));
  return new Set(
    objects.filter(Node.isObjectLiteralExpression).flatMap((object) => object.getProperties().map(syntax.keyOf)),
  );
}

/** The `expect` package is Jest's own unless the project declares it at another version. */
function hasNewExpect(context: MigrationContext, node: Node): boolean {
  const range = dependenciesAbove(context, pathOf(context, node)).find((declared) => 'expect' in declared)?.['expect'];
  return !(Number(/\d+/.exec(range ?? '')?.[0]) < 30);
}

function isOfParameter({ usages }: MigrationContext, name: Node): boolean {
  let root = name.getParentIfKind(SyntaxKind.PropertyAccessExpression)?.getExpression();
  while (Node.isPropertyAccessExpression(root) || Node.isCallExpression(root)) root = root.getExpression();
  return root !== undefined && root !== name && Node.isParameterDeclaration(usages.definition(root));
}
