import { type MigrationContext, defineMigration, syntax, versions } from 'depmigrate';
import { Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { runnerOf } from '../runner.js';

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
const GLOBAL = { module: '@jest/globals', global: true };

const adviceFor = (alias: string): string => `If this is a matcher of Jest, write ${ALIASES[alias]}: ${alias} is gone.`;

export default defineMigration((context) => {
  const { usages, values, manifests, edit, report } = context;
  // With `expect.extend`, a project may bring an alias back or give it another meaning.
  const own = usages.trace('expect.extend:arg(0)', GLOBAL).map(({ node }) => node);
  const aliases = Object.keys(ALIASES).filter((alias) => values.option(own, alias).properties.length === 0);
  const paths = (start: string): string[] =>
    aliases.flatMap((alias) => MODIFIERS.map((modifier) => `${start}()${modifier}.${alias}`));
  // The `expect` package is Jest's own unless the project declares it at another version.
  const ofPackage = usages
    .trace([...paths('expect'), ...paths('default')], { module: 'expect', interop: true })
    .filter(({ node }) => versions.isAtLeast(manifests.versionOf('expect', node) ?? '30.0.0', '30.0.0'));
  const imported = new Set(
    [...ofPackage, ...usages.trace(paths('expect'), { module: GLOBAL.module })].map(({ name }) => name),
  );
  const found = [...ofPackage, ...usages.trace(paths('expect'), GLOBAL)];
  for (const file of context.filesWith(...aliases)) {
    const [runner, here] = [runnerOf(context, file), found.filter(({ node }) => node.getSourceFile() === file)];
    for (const { name, path, certain } of here) {
      const alias = path.split('.').at(-1)!;
      if (!name || (runner === 'other' && !imported.has(name))) continue;
      if (certain && (runner === 'jest' || imported.has(name))) edit.rename(name, ALIASES[alias]!);
      else report(name, adviceFor(alias));
    }
    for (const node of runner === 'other' ? [] : looseNames(context, file, aliases))
      if (!here.some(({ name }) => name === node)) report(node, adviceFor(syntax.stringOf(node) ?? node.getText()));
  }
});

/** An expectation may also come from where no trace leads: a parameter, or a matcher's name in a table of cases. */
function looseNames(context: MigrationContext, file: SourceFile, aliases: string[]): Node[] {
  const hasComputedMatcher = /\)(\.\w+)*\[/.test(file.getFullText());
  const strings = hasComputedMatcher ? file.getDescendantsOfKind(SyntaxKind.StringLiteral) : [];
  return [
    ...aliases.flatMap((alias) => syntax.identifiers(file, alias)).filter((name) => isOfParameter(context, name)),
    ...strings.filter((one) => aliases.includes(one.getLiteralText()) && !Node.isCallExpression(one.getParent())),
  ];
}

function isOfParameter({ usages }: MigrationContext, name: Node): boolean {
  let root = name.getParentIfKind(SyntaxKind.PropertyAccessExpression)?.getExpression();
  while (Node.isPropertyAccessExpression(root) || Node.isCallExpression(root)) root = root.getExpression();
  return root !== undefined && root !== name && Node.isParameterDeclaration(usages.definition(root));
}
