import { ts } from 'ts-morph';
import { editList } from '../../edit/file-edits.js';
import type { AnyCode } from '../../edit/parts.js';
import { isInvocation } from '../../syntax/nodes.js';
import { type Range, rangeOf, scriptOf } from '../../syntax/script.js';
import { Obstacle } from '../obstacle.js';
import type { Match } from './match.js';
import { holeName, isRest } from './pattern.js';
import { type Filling, type Patch, print, withoutSemicolon } from './print.js';
import { keyText, labelOf, partsOf, propsOf, valueNode } from './shape.js';

/**
 * The new code for a match. Where `from` and `to` have one shape it keeps the code that is there, with its layout and
 * comments, and only what differs is printed from the template.
 */
export function align(match: Match, plain: Filling): AnyCode {
  const filling: Filling = { ...plain, given: (node) => plain.given?.(node) ?? sameObject(node) };

  /** An object that carries on the rest of an old one is that object, wherever it has moved. */
  function sameObject(to: ts.Node): AnyCode | undefined {
    const rest = ts.isObjectLiteralExpression(to) ? to.properties.find(isRest) : undefined;
    const from = rest && match.pattern.holes.find((hole) => holeName(hole) === holeName(rest))!.parent;
    const patches =
      from && ts.isObjectLiteralExpression(from)
        ? byKey(from.properties, propsOf(to)!, match.sourceOf(from))
        : undefined;
    return patches && patched(rangeOf(match.sourceOf(from!)), patches);
  }

  const isSame = (from: ts.Node, to: ts.Node): boolean => bare(from) === bare(to);

  function render(from: ts.Node, to: ts.Node): AnyCode {
    const patches = isSame(from, to) ? [] : patchesFor(from, to);
    return patches ? patched(withoutSemicolon(match.sourceOf(from)), patches) : print(to, filling);
  }

  function replacing(from: ts.Node, to: ts.Node): Patch[] {
    return isSame(from, to) ? [] : [{ ...withoutSemicolon(match.sourceOf(from)), code: render(from, to) }];
  }

  /** Undefined where the two have too little in common. */
  function patchesFor(from: ts.Node, to: ts.Node): Patch[] | undefined {
    const isLeaf = (node: ts.Node): boolean => holeName(node) !== undefined || ts.isBinaryExpression(node);
    if (isLeaf(from) || isLeaf(to) || !match.sources.has(from) || match.anchors.some(({ base }) => base === from))
      return undefined;
    const source = match.sourceOf(from);
    if (isInvocation(from) && isInvocation(to)) {
      const { expression, arguments: given } = source as ts.CallExpression;
      const list = given && to.arguments && inOrder(from.arguments ?? [], to.arguments, source, given);
      // Type arguments belong to their call, which may be another one of a chain now.
      const isChained =
        (source as ts.CallExpression).typeArguments &&
        bare(to.expression).split('(').length !== bare(from.expression).split('(').length;
      if (!list || isChained || (from.kind !== to.kind && holeName(to.expression))) return undefined;
      const keyword = {
        start: source.getStart(),
        end: expression.getStart(),
        code: ts.isNewExpression(to) ? 'new ' : '',
      };
      return [keyword, ...replacing(from.expression, to.expression), ...list];
    }
    if (labelOf(from) !== labelOf(to) || labelOf(from) !== labelOf(source) || ts.isPropertyAssignment(from))
      return undefined;
    if (propsOf(from)) return byKey(propsOf(from)!, propsOf(to)!, source);
    const [old, next, present] = [partsOf(from), partsOf(to), partsOf(source)];
    const all = Object.keys({ ...old, ...next }).map((role) => {
      const [one, other] = [old[role], next[role]];
      if (!one || !other) return !one && !other ? [] : undefined;
      if ('length' in one) return inOrder(one, other as ts.Node[], source, present[role] as ts.NodeArray<ts.Node>);
      if (role === 'attributes') return byKey(propsOf(one)!, propsOf(other as ts.Node)!, match.sourceOf(one));
      return match.sources.has(one) ? replacing(one, other as ts.Node) : undefined;
    });
    const closing = ts.isJsxElement(source) && { ...rangeOf(source.closingElement.tagName) };
    const tag = closing && all[0]?.map(({ code }) => ({ ...closing, code }));
    return all.every((patches) => patches !== undefined) ? [...all.flat(), ...(tag || [])] : undefined;
  }

  function inOrder(
    from: readonly ts.Node[],
    to: readonly ts.Node[],
    owner: ts.Node,
    items: ts.NodeArray<ts.Node>,
  ): Patch[] | undefined {
    let [head, tail] = [0, 0];
    const isLeft = (): boolean => head + tail < Math.min(from.length, to.length);
    while (isLeft() && isSame(from[head]!, to[head]!)) head++;
    while (isLeft() && isSame(from.at(-1 - tail)!, to.at(-1 - tail)!)) tail++;
    const [old, next] = [from.slice(head, from.length - tail), to.slice(head, to.length - tail)];
    const canResize = isInvocation(owner) || ts.isArrayLiteralExpression(owner);
    if ([...old, ...next].some(isRest) || (old.length !== next.length && !canResize)) return undefined;
    if (old.some((item) => !match.sources.has(item) || ts.isJsxText(item))) return undefined;
    const index = from.slice(0, head + old.length).flatMap((item) => match.sources.get(item) ?? item).length;
    const inserted = next.slice(old.length).map((item) => ({ index, code: print(item, filling) }));
    const removed = items.slice(index - old.length + next.length, index);
    return [
      ...old.slice(0, next.length).flatMap((item, at) => replacing(item, next[at]!)),
      ...resized(owner, items, removed, inserted),
    ];
  }

  function byKey(from: readonly ts.Node[], to: readonly ts.Node[], source: ts.Node): Patch[] | undefined {
    const [oldRest, newRest] = [from, to].map((list) => list.filter(isRest).map(bare).join());
    if (oldRest !== newRest) return undefined;
    const partnerIn = (list: readonly ts.Node[], prop: ts.Node): ts.Node | undefined =>
      list.find((other) => keyText(other) === keyText(prop));
    const [gone, added] = [from.filter((prop) => !partnerIn(to, prop)), to.filter((prop) => !partnerIn(from, prop))];
    const props = propsOf(source)!;
    const clash = added.find((prop) => keyText(prop) !== undefined && partnerIn(props, prop));
    if (clash) throw new Obstacle(`${keyText(clash)} is set here as well.`);
    const changed = from.flatMap((prop): Patch[] => {
      const partner = partnerIn(to, prop) ?? added[gone.indexOf(prop)];
      if (!partner || isSame(prop, partner)) return [];
      const isNested = keyText(prop) === keyText(partner) && propsOf(valueNode(prop)) !== undefined;
      return isNested
        ? replacing(valueNode(prop), valueNode(partner))
        : [{ ...rangeOf(match.sourceOf(prop)), code: print(partner, filling) }];
    });
    const indexFor = (prop: ts.Node): number => (to.findIndex(isRest) > to.indexOf(prop) ? 0 : props.length);
    const inserted = added.slice(gone.length).map((prop) => ({ index: indexFor(prop), code: print(prop, filling) }));
    const removed = gone.slice(added.length).map((prop) => match.sourceOf(prop));
    return [...changed, ...resized(ts.isJsxAttributes(source) ? source.parent : source, props, removed, inserted)];
  }

  return render(match.pattern.root, filling.template.root);
}

function bare(node: ts.Node): string {
  return node.getText().replace(/('[^']*'|"[^"]*"|`[^`]*`)|\s+|;$/g, '$1');
}

function resized(
  owner: ts.Node,
  items: ts.NodeArray<ts.Node>,
  removed: ts.Node[],
  inserted: { index: number; code: AnyCode }[],
): Patch[] {
  if (removed.length + inserted.length === 0) return [];
  const edits = editList(scriptOf(owner), items, { owner, removed: new Set(removed), inserted });
  return edits.map(({ start, end, parts }) => ({ start, end, code: parts }));
}

/** Existing code with some of its ranges replaced. */
function patched(range: Range, patches: Patch[]): AnyCode {
  const sorted = patches.toSorted((a, b) => a.start - b.start || a.end - b.end);
  return [...sorted, { start: range.end, code: '' }].map((patch, index): AnyCode => {
    const start = sorted[index - 1]?.end ?? range.start;
    return [start < patch.start ? { start, end: patch.start } : '', patch.code];
  });
}
