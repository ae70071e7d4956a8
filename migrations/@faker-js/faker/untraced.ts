import { type MigrationContext, type Usage, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { adviceFor } from './apply-rule.js';
import { accessOf } from './callee.js';
import { Instances } from './instances.js';
import { readOptions } from './options.js';
import { type Rule, onlyReports } from './rule.js';

/** Reports changed methods on something called `faker` that no import leads to: a global, or a framework's argument. */
export function reportUntraced(context: MigrationContext, rules: Map<string, Rule>, found: Usage[]): void {
  const traced = new Set(found.map(({ node }) => node));
  for (const [path, rule] of rules) {
    const [module, method] = path.split('.');
    if (!method) continue;
    for (const node of untracedReads(context, module!, method))
      if (!traced.has(node) && isAffected(context, rule, node))
        context.report(accessOf(node)!.name, `If this is @faker-js/faker: ${adviceFor(rule)}`);
  }
}

/** Whether the method is gone, or is seen to be called in a way that has changed. */
function isAffected({ usages, target }: MigrationContext, rule: Rule, method: Node): boolean {
  if (!rule.when && (rule.to || rule.expression || onlyReports(rule))) return true;
  const call = method.getParentIfKind(SyntaxKind.CallExpression);
  if (call?.getExpression() !== method) return false;
  const options = readOptions(call, rule, usages, target);
  if (options.form === 'unknown') return false;
  return rule.when ? rule.when(options) : options.form === 'positional';
}

/** The expressions spelt `faker.module.method`, unless that `faker` is known to be something else. */
export function untracedReads({ filesWith, usages }: MigrationContext, module: string, method = ''): Node[] {
  return filesWith(`.${module}.${method}`)
    .flatMap((file) => syntax.identifiers(file, module))
    .flatMap((name) => {
      const access = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
      const read = access?.getParentIfKind(SyntaxKind.PropertyAccessExpression);
      if (!read || access!.getNameNode() !== name || (method && read.getName() !== method)) return [];
      if (!/[Ff]aker([A-Z_]\w*)?$|FAKER$/.test(access!.getExpression().getText())) return [];
      const origin = usages.definition(access!.getExpression());
      const from = origin.getFirstAncestorByKind(SyntaxKind.ImportDeclaration)?.getModuleSpecifierValue();
      const isOther =
        Node.isObjectLiteralExpression(origin) ||
        /^faker(\/|$)|^require\(.faker\b/.test(from ?? origin.getText().replace(/^faker$/, ''));
      return isOther ? [] : [read];
    });
}

/** Reports what no rewrite can keep across a major: seeded values, and methods that are chosen at run time. */
export function reportUnseen(context: MigrationContext): void {
  const instances = new Instances(context);
  for (const { node, direct, certain } of instances.trace(['seed()'])) {
    if (!direct || !certain || !Node.isCallExpression(node) || node.getArguments().length === 0) continue;
    context.report(
      node,
      'A seed gives other values in each major of faker. Update the snapshots and expectations that hold them.',
    );
  }
  const modules = ['datatype', 'random', 'name', 'address', 'image', 'company', 'finance', 'internet', 'phone'];
  for (const { node } of instances.trace(['', ...modules])) {
    const outer = syntax.outer(node);
    const access = outer.getParentIfKind(SyntaxKind.ElementAccessExpression);
    if (access?.getExpression() === outer && !syntax.keyOf(access))
      context.report(
        access,
        "A member of faker is chosen at run time here. Check the names that it can be against faker's upgrade guide.",
      );
  }
}
