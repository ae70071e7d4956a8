import { ts } from 'ts-morph';
import type { Kept } from '../../edit/compose.js';
import { asBlockComment, commentsIn, replaceExpression } from '../../edit/expression.js';
import { type AnyCode, toParts } from '../../edit/parts.js';
import { invocationOf, isWritten } from '../../syntax/nodes.js';
import { isJsxTag } from '../../syntax/references.js';
import { type Range, contains, rangeOf, scriptOf } from '../../syntax/script.js';
import type { Value } from '../../usages/value.js';
import type { ChangeContext } from '../change-context.js';
import { Obstacle } from '../obstacle.js';
import { align } from './align.js';
import { checkOrder, checkTemplate } from './check-effects.js';
import type { Match } from './match.js';
import { type Origin, namesAt, ownerOf } from './names.js';
import { type Pattern, holeName, parsePattern } from './pattern.js';
import { type Filling, expressionOf, withoutSemicolon } from './print.js';

/** Queues the edit for a match, or throws the `Obstacle` to it. Gives the ranges of the old code that stay. */
export function writeMatch(match: Match, to: string, value: Value | undefined, context: ChangeContext): Range[] {
  const { pattern, root } = match;
  const { codebase } = context.finder.scope;
  const carried = pattern.holes.flatMap((hole) => match.sources.get(hole) ?? []);
  if (to.trim() === '') return remove(match, carried, context);
  const template = parsePattern(to, pattern.sort === 'type') as Pattern;
  checkPlace(root, template);
  checkTemplate(codebase, template, root, (name) => ({
    nodes: match.bound(name),
    from: pattern.holes.find((hole) => holeName(hole) === name),
  }));
  const filling: Filling = {
    template,
    names: namesAt(root, originOf(match, value), match.rule, context),
    bound: (name) => match.bound(name),
    given(node) {
      if (node === template.root && holeName(node)) return expressionOf(match.bound(holeName(node)!)[0]!, root);
      const same = match.anchors.find(
        ({ base }) => !holeName(base) && base.getText() === node.getText() && !isKey(node),
      );
      return same && rangeOf(match.sourceOf(same.base));
    },
  };
  const range = withoutSemicolon(root);
  const script = scriptOf(root);
  const kept = toParts(align(match, filling), { script, offset: range.start }).filter(
    (part): part is Kept => typeof part !== 'string',
  );
  checkOrder(codebase, carried, kept);
  const isLost = (part: Range): boolean => !kept.some((other) => contains(other, part));
  if (match.extras.map(rangeOf).some(isLost))
    throw new Obstacle('The new form has no place for the types that are written here.');
  filling.names.commit();
  const comments = commentsIn(root)
    .filter(isLost)
    .map(({ start, end }) => asBlockComment(script.text.slice(start, end)));
  const code: AnyCode = [
    align(match, filling),
    comments.map((comment) => (ts.isJsxElement(root.parent) ? `{${comment}}` : ` ${comment}`)),
  ];
  if (pattern.sort === 'statement') context.editsOf(root).replace(range, code);
  else replaceExpression(context.editsOf(root), root, code, range);
  return kept;
}

function isKey(node: ts.Node): boolean {
  return (node.parent as ts.NamedDeclaration).name === node;
}

/** An empty `to` removes a statement that holds nothing but the match. */
function remove({ root }: Match, carried: ts.Node[], context: ChangeContext): Range[] {
  const { parent } = root;
  const statement = ts.isStatement(root) ? root : ts.isAwaitExpression(parent) ? parent.parent : parent;
  if (statement !== root && !ts.isExpressionStatement(statement)) throw new Obstacle('The result of this is used.');
  checkOrder(context.finder.scope.codebase, carried, []);
  context.editsOf(root).remove(statement);
  return [];
}

/** Some places take only a name. */
function checkPlace(root: ts.Node, { root: next }: Pattern): void {
  const isName = ts.isIdentifier(next) || ts.isPropertyAccessExpression(next);
  if (
    ts.isExpression(root) &&
    (isWritten(root) || ts.isDeleteExpression(root.parent)) &&
    !ts.isPropertyAccessExpression(next)
  )
    throw new Obstacle('This is written to.');
  if (invocationOf(root) && holeName(next))
    throw new Obstacle('What this gives is called at once, and might get another "this".');
  const takesName = isJsxTag(root) || ts.isTypeQueryNode(root.parent) || ts.isQualifiedName(root.parent);
  const isInType = ts.isTypeReferenceNode(root.parent) && root.parent.typeName === root;
  const isBase = ts.isExpressionWithTypeArguments(root) && !ts.isTypeReferenceNode(next);
  if (((takesName || isInType) && !isName) || isJsxTag(root) || isBase || ts.isExportSpecifier(root.parent))
    throw new Obstacle('The new form cannot stand in this place.');
}

/** How the matched code names the first export of the pattern. */
function originOf(match: Match, value: Value | undefined): Origin {
  const anchor = match.anchors.find(({ base, module }) => !holeName(base) && module === undefined);
  if (!anchor) return { value };
  let [wanted, node] = [anchor.base, match.sourceOf(anchor.base) as ts.Node | undefined];
  for (let owner = ownerOf(wanted); owner; owner = ownerOf(wanted)) [wanted, node] = [owner, node && ownerOf(node)];
  return { value, exported: { name: wanted.getText(), node } };
}
