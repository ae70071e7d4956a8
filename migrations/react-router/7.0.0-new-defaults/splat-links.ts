import { type MigrationContext, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { isFunction, valueOf } from '../../common/nodes.js';
import { findCalls, findElements } from '../api.js';
import { traceKey } from '../../common/call-options.js';

const MAX_DEPTH = 6;

/** Reports the relative links that a splat route renders: they start from the whole URL now, not from before the splat. */
export function reportSplatLinks(context: MigrationContext): void {
  const targets = [
    ...traceKey(context, findElements(context, ['Link', 'NavLink', 'Navigate']), 'to').flatMap(
      (to) => valueOf(to) ?? [],
    ),
    ...findCalls(context, ['useNavigate()', 'useResolvedPath', 'useHref']).flatMap((call) =>
      call.getArguments().slice(0, 1),
    ),
  ];
  const relative = targets.filter((target) => isRelative(context.usages.definition(target)));
  if (relative.length === 0) return;
  const reported = new Set<Node>();
  for (const { path, contents } of findSplatRoutes(context)) {
    const rendered = new Set<Node>();
    for (const content of contents) addRendered(context, content, rendered, 0);
    for (const link of relative.filter((other) => !reported.has(other) && isIn(other, rendered))) {
      reported.add(link);
      context.report(
        link,
        `Below the route "${path}", a relative link now starts from the whole URL. Make it absolute, or give the splat a route of its own and put ../ before the link.`,
      );
    }
  }
}

function isRelative(target: Node): boolean {
  const isText =
    Node.isStringLiteral(target) || Node.isNoSubstitutionTemplateLiteral(target) || Node.isTemplateExpression(target);
  return isText && /^.(?!\w+:|\.\.)[\w.]/.test(target.getText());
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
      const value = valueOf(property);
      if (!Node.isStringLiteral(value) || !/[^/]\/\*$/.test(value.getLiteralText())) return [];
      const siblings = property.getParentOrThrow().forEachChildAsArray();
      const contents = siblings.filter((other) => /^(element|Component|lazy)$/.test(syntax.keyOf(other) ?? ''));
      return { path: value.getLiteralText(), contents: contents.flatMap((content) => valueOf(content) ?? []) };
    });
}

/** Collects an element and the project's components that it renders, short of those that a nested route does. */
function addRendered(context: MigrationContext, start: Node, rendered: Set<Node>, depth: number): void {
  const node = componentOf(context, start);
  if (rendered.has(node) || depth > MAX_DEPTH) return;
  rendered.add(node);
  for (const element of [
    node,
    ...node.getDescendantsOfKind(SyntaxKind.JsxOpeningElement),
    ...node.getDescendantsOfKind(SyntaxKind.JsxSelfClosingElement),
  ]) {
    if (!Node.isJsxOpeningElement(element) && !Node.isJsxSelfClosingElement(element)) continue;
    const component = componentOf(context, element.getTagNameNode());
    if (isFunction(component) && isIn(element, new Set([node]))) addRendered(context, component, rendered, depth + 1);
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
