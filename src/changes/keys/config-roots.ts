import { ts } from 'ts-morph';
import { assignedTo, calleeName, inner, isAssignment, isFunctionNode, returnedBy } from '../../syntax/nodes.js';
import { referencesTo, resolveReference, writesTo } from '../../syntax/references.js';
import { descendants } from '../../syntax/search.js';
import type { Codebase } from '../../usages/codebase.js';
import { definitionOf, ownExports } from '../../usages/definitions.js';
import { functionOf } from '../../usages/flow/calls.js';
import { branchesOf } from '../../usages/possible-values.js';

/** Wrappers of which each argument is a part of the config. */
const TAKES_SEVERAL = /merge|^(assign|config|defineConfig)$/i;

/**
 * The expressions that a config file gives as its config: what it exports, inside wrapper calls and functions. `others`
 * are the wrappers' further arguments, which are mostly their own options.
 */
export function configRootsOf(codebase: Codebase, file: ts.SourceFile): { roots: ts.Node[]; others: ts.Node[] } {
  const [roots, others]: [ts.Node[], ts.Node[]] = [[], []];
  const exported = ownExports(file).get('default');
  const assigned = descendants(file, isAssignment).filter(({ left }) =>
    /^(module\.exports|exports\.default)$/.test(left.getText()),
  );
  const start = exported && ts.isExportSpecifier(exported) ? (exported.propertyName ?? exported.name) : exported;
  const seen = new Set([
    ...(start ? [ts.isExportAssignment(start) ? start.expression : start] : []),
    ...assigned.map(({ right }) => right),
  ]);
  const follow = (nodes: readonly ts.Node[]): void => nodes.flatMap(branchesOf).forEach((node) => seen.add(node));
  for (const next of seen) {
    const node = inner(next);
    const definition = definitionOf(codebase, node);
    if (branchesOf(next)[0] !== next) follow([next]);
    else if (ts.isAwaitExpression(node)) follow([node.expression]);
    else if (isFunctionNode(definition)) follow(returnedBy(definition));
    else if (
      ts.isCallExpression(definition) &&
      !functionOf(codebase, definition.expression) &&
      definition.arguments.length > 0
    ) {
      const given = [...definition.arguments];
      const first = given.find((argument) => !ts.isArrayLiteralExpression(argument)) ?? given[0]!;
      const isMethod = /^reduce(Right)?$/.test(calleeName(definition) ?? '');
      const configs = TAKES_SEVERAL.test(calleeName(definition) ?? '') ? given : [isMethod ? given.at(-1)! : first];
      follow(configs.map((config) => (ts.isSpreadElement(config) ? config.expression : config)));
      others.push(...given.filter((argument) => !configs.includes(argument)));
    } else {
      const name = ts.isIdentifier(node) ? resolveReference(node)?.names[0] : undefined;
      const assigned = name ? writesTo(name).map(assignedTo) : [];
      // A variable that is wrapped again and again is no more than what it is given, unless its members are used too.
      const isRewrapped =
        assigned.length > 0 && !referencesTo(name!).some(({ parent }) => ts.isPropertyAccessExpression(parent));
      const { initializer } = (name?.parent ?? {}) as Partial<ts.VariableDeclaration>;
      follow(isRewrapped && initializer ? [initializer, ...assigned] : assigned);
      if (!isRewrapped) roots.push(node);
    }
  }
  return { roots, others };
}
