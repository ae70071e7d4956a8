import { ts } from 'ts-morph';
import type { Kept } from '../../edit/compose.js';
import { canReorder, hasEffects, isConditional, isInFunction, isStableAcrossFiles } from '../../syntax/effects.js';
import { hasModifier } from '../../syntax/nodes.js';
import { isReference } from '../../syntax/references.js';
import { contains, rangeOf } from '../../syntax/script.js';
import { descendants } from '../../syntax/search.js';
import type { Codebase } from '../../usages/codebase.js';
import { isLiveImport } from '../../usages/definitions.js';
import { awaitingPlaceOf } from '../await/awaiting-place.js';
import { Obstacle } from '../obstacle.js';
import { type Pattern, holeName } from './pattern.js';

const shown = (node: ts.Node): string => (/^.{1,40}$/.test(node.getText()) ? node.getText() : 'A part of this');

/** Refuses new code in which what the holes stand for would run more or less often, or in another order. */
export function checkOrder(codebase: Codebase, carried: ts.Node[], kept: Kept[]): void {
  const placed = carried
    .toSorted((a, b) => a.pos - b.pos)
    .map((node) => ({ node, places: kept.flatMap((part, index) => (contains(part, rangeOf(node)) ? index : [])) }));
  for (const [index, { node, places }] of placed.entries()) {
    if (places.length !== 1 && hasEffects(node))
      throw new Obstacle(
        `${shown(node)} may have an effect, and would be evaluated ${places.length === 0 ? 'no more' : 'more than once'}.`,
      );
    for (const later of placed.slice(index + 1).filter((other) => other.places[0]! < places.at(-1)!)) {
      if (!canReorder(node, later.node, (name) => isLiveImport(codebase, name)))
        throw new Obstacle('The parts of this may have effects, whose order would change.');
      if ([node, later.node].some((one) => ts.isSpreadAssignment(one) || ts.isJsxSpreadAttribute(one)))
        throw new Obstacle('A key would have to move across a spread.');
    }
  }
}

/** Refuses a template that would run a hole at another time or only sometimes, capture its names, or await where it cannot. */
export function checkTemplate(
  codebase: Codebase,
  template: Pattern,
  place: ts.Node,
  carriedBy: (hole: string) => { nodes: ts.Node[]; from?: ts.Node },
): void {
  for (const hole of template.holes) {
    const { nodes, from } = carriedBy(holeName(hole)!);
    for (const node of nodes) {
      const isMoved = isInFunction(hole) !== (from !== undefined && isInFunction(from));
      const isFixed =
        isStableAcrossFiles(node, (name) => isLiveImport(codebase, name)) &&
        !/\b(this|arguments)\b/.test(node.getText());
      if (isMoved && !isFixed) throw new Obstacle(`${shown(node)} would be evaluated at another time.`);
      if (isConditional(hole) !== (from !== undefined && isConditional(from)) && hasEffects(node))
        throw new Obstacle(`${shown(node)} may have an effect, and would no longer be evaluated at the same times.`);
      const captured = descendants(node, ts.isIdentifier).find(
        (name) => template.declared.includes(name.text) && isReference(name),
      );
      if (captured && isInFunction(hole)) throw new Obstacle(`The new code has a ${captured.text} of its own.`);
    }
  }
  if (descendants(template.root, ts.isAwaitExpression).some((node) => !isInFunction(node))) {
    const around = awaitingPlaceOf(place);
    if (!around || !(ts.isSourceFile(around) || hasModifier(around, ts.SyntaxKind.AsyncKeyword)))
      throw new Obstacle('The new code awaits, and this place is not async.');
  }
}
