import { ts } from 'ts-morph';
import { remember } from '../../collections.js';
import { isIgnored } from '../../syntax/ignore-comments.js';
import { loadedModule } from '../../syntax/module-references.js';
import { invocationOf, isInvocation, isTransparent, outer } from '../../syntax/nodes.js';
import { isJsxTag, referencesTo } from '../../syntax/references.js';
import { contains, rangeOf } from '../../syntax/script.js';
import type { Usage } from '../../usages/tracer.js';
import type { Value } from '../../usages/value.js';
import type { ChangeContext } from '../change-context.js';
import type { RewriteRule } from '../change.js';
import { obstacleIn } from '../obstacle.js';
import { Match } from './match.js';
import { ownerOf } from './names.js';
import { type Anchor, type Pattern, anchorsOf, holeName, isRest, parsePattern } from './pattern.js';
import { keyText, partsOf, propsOf } from './shape.js';
import { writeMatch } from './write-match.js';

/** Finds a pattern's first anchor with the tracer, and lays the pattern over the code around each usage. */
export default function rewrite(rule: RewriteRule, context: ChangeContext): void {
  const { finder } = context;
  const pattern = parsePattern(rule.from) as Pattern;
  const anchors = anchorsOf(pattern, rule);
  const anchor = anchors[0]!;
  const props = isJsxTag(anchor.top) ? requiredProps(anchor.top) : undefined;
  const word = props?.[0] ?? /([\w$]+)\W*$/.exec(anchor.paths[0]!)?.[1];
  if (context.search.escapes !== 'always' && word && !holeName(anchor.top) && !finder.isSpelt(word)) return;
  const search = {
    ...context.search,
    module: anchor.module ?? context.search.module,
    advice: adviceFor(rule),
    spelling: props?.[0],
    followsMatches: anchor.top === anchor.base,
  };
  const matches = new Map<ts.Node, Match | undefined>();
  const matchAt = ({ node, value }: Usage): Match | undefined =>
    remember(matches, node, () => {
      // Where the pattern ends with the anchor, the variables that its value then passes through are no matches.
      const isPassedOn = (isInvocation(anchor.top) || anchor.top === pattern.root) && !value.direct;
      const isName = ts.isExpression(node) || ts.isQualifiedName(node);
      if (
        isPassedOn ||
        !isName ||
        (isInvocation(anchor.top) && !isInvocation(node)) ||
        (props && !value.progress.isOpen)
      )
        return undefined;
      const around = placesAround(node, anchor.top);
      const found = around
        .map((root) => new Match(pattern, root, rule, anchors, context, { anchor, node }))
        .find(({ verdict }) => verdict);
      return found && !context.claimed.has(found.root) ? found : undefined;
    });
  const isHidden = (usage: Usage): boolean => !matchAt(usage) && isOutOfReach(usage, anchor, pattern, props);
  // Asking for a component's call as well makes it a finding when the component is handed on.
  const paths = props ? anchor.paths.flatMap((path) => [path, `${path}()`]) : anchor.paths;
  let hasDroppedName = false;
  for (const usage of finder.find(paths, search, (one) => matchAt(one) !== undefined || isHidden(one))) {
    const match = matchAt(usage);
    if (match) hasDroppedName = settle(match, usage.value, context).dropsAnchor || hasDroppedName;
    else if (isHidden(usage) && !context.handled.has(usage.node)) {
      finder.report(usage.name ?? usage.node, `This is written in a form that cannot be rewritten. ${search.advice}`);
      context.handled.add(usage.node);
      // One finding stands for all uses of a destructured name.
      const { name } = usage.node as Partial<ts.BindingElement>;
      for (const use of name && ts.isIdentifier(name) ? referencesTo(name) : []) context.claimed.add(use);
    }
  }
  if (hasDroppedName && !holeName(anchor.base)) reportStandIns(anchor, { ...context, search });
}

/** Applies a rule to a node that a module has found. Undefined if it does not match, and false if it is now a finding. */
export function rewriteAt(node: ts.Node, rule: RewriteRule, context: ChangeContext): boolean | undefined {
  const pattern = parsePattern(rule.from) as Pattern;
  const match = new Match(pattern, node, rule, anchorsOf(pattern, rule), context);
  return match.verdict === false ? undefined : settle(match, undefined, context).isWritten;
}

/** What to do by hand. The holes of a match show its code, where that is short. */
function adviceFor({ from, to = '', report, advice = report }: RewriteRule, match?: Match): string {
  const fill = (hole: string): string => {
    const text = hole.startsWith('$$') ? '…' : match?.bound(hole)[0]?.getText();
    return text && /^.{1,24}$/.test(text) ? text : hole.replace('$', '');
  };
  const shown = (code: string): string =>
    code
      .replace(/^type:\s*/, '')
      .replace(/\$\$?\w+/g, fill)
      .replace(/\s+/g, ' ');
  return advice ?? (to.trim() === '' ? `Remove ${shown(from)}.` : `Write ${shown(to)} for ${shown(from)}.`);
}

/** Edits or reports a match, and keeps later changes off it. */
function settle(
  match: Match,
  value: Value | undefined,
  context: ChangeContext,
): { isWritten: boolean; dropsAnchor: boolean } {
  const { rule, root, verdict, anchors } = match;
  const own = [...match.sources].flatMap(([node, sources]) => (holeName(node) ? [] : sources));
  const bases = anchors.flatMap(({ base }) => (holeName(base) ? [] : (match.sources.get(base) ?? [])));
  const shape = [root, ...own.filter((node) => !bases.includes(node))];
  let kept = [rangeOf(root)];
  const meetsAnother = shape.some((node) => context.claimed.has(node)) && 'Another change rewrites a part of this.';
  const write = (): void => void (kept = writeMatch(match, rule.to!, value, context));
  const isLeft = isIgnored(root) || rule.to === undefined;
  const obstacle = verdict !== true ? verdict : isLeft ? '' : meetsAnother || obstacleIn(write);
  if (obstacle !== undefined) context.finder.report(root, `${obstacle} ${adviceFor(rule, match)}`.trim());
  const dropped = bases.filter((node) => !kept.some((range) => contains(range, rangeOf(node))));
  for (const node of [...shape, ...dropped]) context.claimed.add(node);
  for (const node of own)
    for (let part: ts.Node | undefined = node; part; part = ownerOf(part)) context.handled.add(part);
  return { isWritten: obstacle === undefined, dropsAnchor: dropped.length > 0 };
}

/** The nodes at and above a usage that could be the whole of a pattern in which `top` stands for it. */
function placesAround(usage: ts.Node, top: ts.Node): ts.Node[] {
  const places: ts.Node[] = [];
  let [node, limit] = [usage, top];
  while (limit.parent && node.parent) {
    places.push(node);
    [node, limit] = [node.parent, isTransparent(node.parent) ? limit : limit.parent];
  }
  return places.filter((place) => !ts.isParenthesizedExpression(place) && !ts.isJsxClosingElement(place.parent));
}

function requiredProps(tag: ts.Node): string[] {
  const element = ts.isJsxOpeningElement(tag.parent) ? tag.parent.parent : tag.parent;
  return propsOf(partsOf(element)['attributes'] as ts.Node)!.flatMap((prop) =>
    isRest(prop) ? [] : (keyText(prop) ?? []),
  );
}

/** Whether a usage does what the pattern is about in another syntax: by destructuring, or with no JSX. */
function isOutOfReach(
  { node, value }: Usage,
  { top }: Anchor,
  { root }: Pattern,
  props: string[] | undefined,
): boolean {
  if (props) {
    const call = invocationOf(node) ?? outer(node).parent;
    return value.progress.isOpen && isInvocation(call) && props.every((prop) => call.getText().includes(prop));
  }
  const isImport =
    ts.isBindingElement(node) && loadedModule((node.parent.parent as ts.VariableDeclaration).initializer);
  return top === root && !holeName(top) && !isImport && (ts.isBindingElement(node) || ts.isExportSpecifier(node));
}

/** A barrel or a mock that offers the old export does not offer the new code what it needs. */
function reportStandIns({ basePaths }: Anchor, { finder, search, handled }: ChangeContext): void {
  for (const { node, name } of finder.trace(basePaths, { ...search, followsMatches: false }).usages) {
    const isStandIn = ts.isExportSpecifier(node) || ts.isObjectLiteralElement(node);
    if (isStandIn && !handled.has(node))
      finder.report(name ?? node, `The code that used this has been rewritten. ${search.advice}`);
    if (isStandIn) handled.add(node);
  }
}
