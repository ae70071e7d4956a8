import { type MigrationContext, type Usage, syntax } from 'depmigrate';
import { Node, type PropertyAccessExpression, SyntaxKind } from 'ts-morph';
import { type NamedMethod, adviceFor, affects, isGone } from './method.js';
import { readArguments } from './read-arguments.js';

/** Reports changed methods on something called `faker` that no import leads to: a global, or a framework's argument. */
export function reportUntraced(context: MigrationContext, methods: Map<string, NamedMethod>, found: Usage[]): void {
  const traced = new Set(found.map(({ node }) => node));
  for (const module of new Set([...methods.keys()].map((path) => path.split('.')[0]!))) {
    for (const read of modulesByName(context, module).map(syntax.memberOf).filter(Node.isPropertyAccessExpression)) {
      const [method, call] = [methods.get(`${module}.${read.getName()}`), syntax.callOf(read)];
      if (!method || traced.has(read)) continue;
      const given = call && readArguments(context, call, method);
      const isOld = given && given.form !== 'unknown' && (method.when || method.positional) && affects(method, given);
      if (isGone(method) || isOld)
        context.report(read.getNameNode(), `If this is @faker-js/faker: ${adviceFor(method)}`);
    }
  }
}

/** The expressions spelt `faker.module`, unless that `faker` is known to be something else. */
export function modulesByName({ filesWith, usages }: MigrationContext, module: string): PropertyAccessExpression[] {
  const names = filesWith(`.${module}.`).flatMap((file) => syntax.identifiers(file, module));
  return names.flatMap((name) => {
    const access = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
    if (!access || !syntax.memberOf(access) || !/[Ff]aker([A-Z_]\w*)?$|FAKER$/.test(access.getExpression().getText()))
      return [];
    const origin = usages.definition(access.getExpression());
    const from = origin.getFirstAncestorByKind(SyntaxKind.ImportDeclaration)?.getModuleSpecifierValue();
    const isOldPackage = from ? /^faker(\/|$)/.test(from) : /^require\(.faker\b/.test(origin.getText());
    return isOldPackage || Node.isObjectLiteralExpression(origin) ? [] : access;
  });
}
