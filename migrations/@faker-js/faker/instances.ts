import type { MigrationContext, Usage } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';

export const PACKAGE = '@faker-js/faker';

/** The paths that lead to an instance, and the entry points that they start from. */
export function instancesIn({ usages, filesWith }: MigrationContext): { of: string[]; module: string[] } {
  const locales = usages.imports().flatMap((literal) => /\/locale\/\w+$/.exec(literal.getLiteralText()) ?? []);
  const localized = filesWith('faker').flatMap((file) => file.getFullText().match(/\bfaker[A-Z]{2}\w*/g) ?? []);
  return {
    of: ['faker', 'simpleFaker', 'Faker()', 'SimpleFaker()', 'allFakers.*', ...new Set(localized)],
    module: [PACKAGE, ...new Set(locales.map((path) => PACKAGE + path))],
  };
}

/** Where these paths from an instance lead. The path of each usage starts at its instance too. */
export function trace(context: MigrationContext, paths: string[]): Usage[] {
  const { of, module } = instancesIn(context);
  const all = of.flatMap((root) => paths.map((path) => (path ? `${root}.${path}` : root)));
  return context.usages
    .trace(all, { module })
    .map((usage) => ({ ...usage, path: usage.path.replace(/^(allFakers(\.\w+|\[\])|\w+(\(\))?)\.?/, '') }));
}

/** The calls of an instance's methods, doubtful ones too. */
export function traceCalls(context: MigrationContext, ...methods: string[]): (Usage & { node: CallExpression })[] {
  const paths = methods.map((method) => `${method}()`);
  return trace(context, paths).flatMap(({ node, ...usage }) =>
    usage.direct && Node.isCallExpression(node) ? { ...usage, node } : [],
  );
}

/** A path, and the same under its module's old name. */
export function spellingsOf(path: string): string[] {
  return [...new Set([path, path.replace(/^person\./, 'name.').replace(/^location\./, 'address.')])];
}
