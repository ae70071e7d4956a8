import { type CallExpression, type JsxOpeningElement, type Node, type StringLiteral, ts } from 'ts-morph';
import { isIgnored } from '../syntax/ignore-comments.js';
import { isJsxTag } from '../syntax/references.js';
import { definitionOf } from './definitions.js';
import type { Finder } from './finder.js';
import type { Search } from './search.js';
import { findOptionKeys } from './option-keys.js';
import { argumentsFor } from './origins.js';
import type { Usage } from './tracer.js';
import type { Bridge, UsageOptions, Usages } from './usages.js';

/** The public face of a finder: it takes and gives ts-morph nodes, and wraps only what it gives. */
export function createUsages(finder: Finder, bridge: Bridge): Usages {
  const { wrap, unwrap } = bridge;
  const search = (options?: UsageOptions): Search => toSearch(options, bridge);
  const toSinks = (objects: Node | Node[]): ts.Node[] =>
    [objects]
      .flat()
      .map(unwrap)
      .map((node) => (ts.isJsxOpeningLikeElement(node) ? node.attributes : node));
  const isUse = ({ node }: { node: ts.Node }): boolean => ts.isExpression(node) || ts.isQualifiedName(node);
  const matters = (node: ts.Node, options?: UsageOptions): boolean => options?.where?.(wrap(node)) ?? true;
  const find = (of: string | string[], options?: UsageOptions): Node[] => {
    const isWanted = (usage: Usage): boolean => isUse(usage) && matters(usage.node, options);
    return finder
      .find([of].flat(), search(options), isWanted)
      .filter(isWanted)
      .map(({ node }) => wrap(node));
  };
  const methods = {
    calls: (of, options) =>
      finder
        .calls([of].flat(), search(options), (call) => matters(call, options))
        .map((call) => wrap(call) as CallExpression),
    elements(of, options) {
      const isWanted = ({ node, value }: Usage): boolean =>
        value.progress.isOpen &&
        isJsxTag(node) &&
        !ts.isJsxClosingElement(node.parent) &&
        matters(node.parent, options);
      const paths = [of].flat().flatMap((path) => [path, `${path}()`]);
      return finder
        .find(paths, search(options), isWanted)
        .filter(isWanted)
        .map(({ node }) => wrap(node.parent) as JsxOpeningElement);
    },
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
    options: (objects, key, options) => finder.optionKeys(toSinks(objects), [key], search(options)).map(wrap),
    traceOptions(objects, key) {
      const { own, shared, opaque } = findOptionKeys(finder.scope.codebase, toSinks(objects), key);
      return { own: own.map(wrap), shared: shared.map(wrap), opaque: opaque.map(wrap) };
    },
    passedTo(parameter) {
      const node = unwrap(parameter);
      const origin = ts.isParameter(node) ? argumentsFor(finder.scope.codebase, node, []) : undefined;
      return origin && !origin.isPartial ? origin.sources.map(wrap) : undefined;
    },
    imports(module = finder.scope.package) {
      bridge.sync();
      return finder.moduleReferences(module).map(({ literal }) => wrap(literal) as StringLiteral);
    },
    definition: (node) => wrap(definitionOf(finder.scope.codebase, unwrap(node))),
  } satisfies { [Method in keyof Usages]: Usages[Method] };
  return Object.assign(find, methods);
}

export function toSearch({ from, ...rest }: UsageOptions = {}, bridge: Bridge): Search {
  bridge.sync();
  return { ...rest, from: from && [from].flat().map(bridge.unwrap) };
}
