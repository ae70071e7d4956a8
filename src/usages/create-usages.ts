import { type CallExpression, type Node, type StringLiteral, ts } from 'ts-morph';
import { isIgnored } from '../syntax/ignore-comments.js';
import { definitionOf } from './definitions.js';
import type { Finder, Search } from './finder.js';
import type { Bridge, UsageOptions, Usages } from './usages.js';

/** The public face of a finder: it takes and gives ts-morph nodes, and wraps only what it gives. */
export function createUsages(finder: Finder, bridge: Bridge): Usages {
  const { wrap, unwrap } = bridge;
  const search = (options?: UsageOptions): Search => toSearch(options, bridge);
  const isUse = ({ node }: { node: ts.Node }): boolean => ts.isExpression(node) || ts.isQualifiedName(node);
  const find = (of: string | string[], options?: UsageOptions): Node[] =>
    finder
      .find([of].flat(), search(options), isUse)
      .filter(isUse)
      .map(({ node }) => wrap(node));
  return Object.assign(find, {
    calls: (of, options) => finder.calls([of].flat(), search(options)).map((call) => wrap(call) as CallExpression),
    trace: (of, options) =>
      finder
        .trace([of].flat(), search(options))
        .usages.filter(({ node, name }) => !isIgnored(name ?? node))
        .map(({ node, name, path, value, certain }) => ({
          node: wrap(node),
          name: name && wrap(name),
          path,
          module: value.module,
          certain,
          direct: value.direct,
        })),
    options(objects, key, options) {
      const sinks = [objects]
        .flat()
        .map(unwrap)
        .map((node) => (ts.isJsxOpeningLikeElement(node) ? node.attributes : node));
      return finder.optionKeys(sinks, key, search(options)).map(wrap);
    },
    imports(module = finder.scope.package) {
      bridge.sync();
      return finder.moduleReferences(module).map(({ literal }) => wrap(literal) as StringLiteral);
    },
    definition: (node) => wrap(definitionOf(finder.scope.codebase, unwrap(node))),
  } satisfies { [Method in keyof Usages]: Usages[Method] });
}

export function toSearch({ from, ...rest }: UsageOptions = {}, bridge: Bridge): Search {
  bridge.sync();
  return { ...rest, from: from && [from].flat().map(bridge.unwrap) };
}
