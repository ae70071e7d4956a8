import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { findCalls, findElements } from '../api.js';

const MAX_DEPTH = 6;
/** A string or template that starts with a name or `./`. */
const RELATIVE = /^['"`](?!\w+:|\.\.)[\w.]/;

/** Reports the relative links that a splat route renders: they start from the whole URL now, not from before the splat. */
export function reportSplatLinks(context: MigrationContext): void {
  const targets = [
    ...context.values.option(findElements(context, ['Link', 'NavLink', 'Navigate']), 'to').values,
    ...findCalls(context, 'useNavigate()', 'useResolvedPath', 'useHref').flatMap(
      (call) => call.getArguments()[0] ?? [],
    ),
  ];
  const relative = new Set(targets.filter((target) => RELATIVE.test(context.usages.definition(target).getText())));
  for (const { path, contents } of relative.size > 0 ? findSplatRoutes(context) : []) {
    const rendered = new Set<Node>();
    for (const content of contents) addRendered(context, content, rendered, 0);
    for (const link of [...relative].filter((other) => isIn(other, rendered))) {
      relative.delete(link);
      context.report(
        link,
        `Below the route "${path}", a relative link now starts from the whole URL. Make it absolute, or give the splat a route of its own and put ../ before the link.`,
      );
    }
  }
}

/** A link in the element of a nested route is relative to that route. */
function isIn(link: Node, rendered: Set<Node>): boolean {
  const owner = [link, ...link.getAncestors()].find((above) => rendered.has(above) || isRouteContent(above));
  return owner !== undefined && rendered.has(owner);
}

function isRouteContent(node: Node): boolean {
  return (Node.isJsxAttribute(node) || Node.isPropertyAssignment(node)) && syntax.keyOf(node) === 'element';
}

function findSplatRoutes({ filesWith }: MigrationContext): { path: string; contents: Node[] }[] {
  return filesWith('/*"', "/*'")
    .flatMap((file) => syntax.identifiers(file, 'path'))
    .flatMap((name) => {
      const property = name.getParentOrThrow();
      const path = syntax.stringOf(syntax.valueOf(property));
      if (!path || !/[^/]\/\*$/.test(path)) return [];
      const siblings = property.getParentOrThrow().forEachChildAsArray();
      const contents = siblings.filter((other) => /^(element|Component|lazy)$/.test(syntax.keyOf(other) ?? ''));
      return { path, contents: contents.flatMap((content) => syntax.valueOf(content) ?? []) };
    });
}

/** Collects an element and the project's components that it renders, short of those that a nested route does. */
function addRendered(context: MigrationContext, start: Node, rendered: Set<Node>, depth: number): void {
  const node = componentOf(context, start);
  if (rendered.has(node) || depth > MAX_DEPTH) return;
  rendered.add(node);
  for (const element of [node, ...node.getDescendants()]) {
    if (!Node.isJsxOpeningElement(element) && !Node.isJsxSelfClosingElement(element)) continue;
    const component = componentOf(context, element.getTagNameNode());
    if (syntax.isFunction(component) && isIn(element, new Set([node])))
      addRendered(context, component, rendered, depth + 1);
  }
}

/** The function behind a name, through `lazy(() => import('./page'))`. */
function componentOf({ usages }: MigrationContext, name: Node): Node {
  const definition = usages.definition(name);
  const loader = Node.isCallExpression(definition) ? definition.getArguments()[0] : definition;
  const [loaded] = loader ? syntax.returnedBy(loader) : [];
  const file = loaded?.getText().startsWith('import(') ? usages.definition(loaded) : undefined;
  if (!Node.isSourceFile(file)) return definition;
  const exported =
    file.getExportAssignments()[0] ??
    file.getFunctions().find((fn) => fn.hasDefaultKeyword() || fn.getName() === 'Component');
  return exported ? usages.definition(exported) : definition;
}
