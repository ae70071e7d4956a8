import { ts } from 'ts-morph';
import type { FileEdits } from '../edit/file-edits.js';
import type { AnyCode } from '../edit/parts.js';
import { type Splice, indentationAt, lineTailOf, startsLine } from '../edit/text.js';
import { type IsLive, canReorder, hasEffects, isStableAcrossFiles } from '../syntax/effects.js';
import type { Invocation } from '../syntax/nodes.js';
import { rangeOf } from '../syntax/script.js';
import { isLiveImport } from '../usages/definitions.js';
import { type ArgumentTemplate, type Slot, parseArgumentTemplate } from './argument-template.js';
import type { ChangeContext } from './change-context.js';
import type { ChangeOf } from './change.js';

export default function rewriteArguments({ of, from, to }: ChangeOf<'rewriteArguments'>, context: ChangeContext): void {
  const { finder } = context;
  const templates = to.map((template) => parseArgumentTemplate(template, from));
  const advice = `The arguments (${from.join(', ')}) are now (${to.join(', ')}).`;
  const couldMatch = (call: Invocation): boolean => {
    const list = [...(call.arguments ?? [])];
    const fixed = list.filter((argument) => !ts.isSpreadElement(argument)).length;
    return fixed === list.length ? fixed === from.length : fixed <= from.length;
  };
  for (const call of finder.calls([of].flat(), { ...context.search, advice }, couldMatch)) {
    const obstacle = findObstacle(
      [...(call.arguments ?? [])],
      templates.flatMap(({ slots }) => slots),
      (name) => isLiveImport(finder.scope.codebase, name),
    );
    if (obstacle) finder.report(call, `${obstacle} ${advice}`);
    else rewrite(context.editsOf(call), call, templates);
  }
}

/** Why rewriting these arguments could change what the program does. */
function findObstacle(list: ts.Expression[], slots: Slot[], isLive: IsLive): string | undefined {
  if (list.some(ts.isSpreadElement)) return 'This call spreads its arguments, so their number is not known.';
  for (const [index, argument] of list.entries()) {
    const uses = slots.filter((slot) => slot.index === index);
    if (uses.length !== 1 && hasEffects(argument)) {
      return `Argument ${index + 1} may have an effect, and would be evaluated ${uses.length === 0 ? 'no more' : 'more than once'}.`;
    }
    if (uses.some(({ isDeferred }) => isDeferred) && !isStableAcrossFiles(argument, isLive))
      return `Argument ${index + 1} would be evaluated at another time.`;
  }
  const isReordered = slots.some((slot, position) =>
    slots
      .slice(position + 1)
      .some((later) => later.index < slot.index && !canReorder(list[later.index]!, list[slot.index]!, isLive)),
  );
  return isReordered ? 'These arguments may have effects, whose order would change.' : undefined;
}

function rewrite(edits: FileEdits, call: Invocation, templates: ArgumentTemplate[]): void {
  const { text } = edits.script;
  const list = call.arguments ?? ([] as readonly ts.Expression[]);
  // A comment right before an argument is about it, and goes where it goes.
  const startOf = (index: number): number => {
    const argument = list[index]!;
    const label = /\/\*(?:(?!\*\/).)*\*\/ *$/.exec(text.slice(argument.pos, argument.getStart()));
    const isUsedOnce = templates.flatMap(({ slots }) => slots).filter((slot) => slot.index === index).length === 1;
    return argument.getStart() - (label && isUsedOnce ? label[0].length : 0);
  };
  const kept = (index: number): AnyCode => ({ start: startOf(index), end: list[index]!.end });
  const fill = ({ strings, slots }: ArgumentTemplate): AnyCode => ({
    strings,
    values: slots.map(({ index, isLoose }, position) =>
      isLoose || isTight(list[index]!, strings[position + 1]!) ? kept(index) : ['(', kept(index), ')'],
    ),
  });
  const filled = templates.map(fill);
  const joined = (separator: string): AnyCode =>
    filled.map((argument, index) => [index > 0 ? separator : '', argument]);
  if (list.length === 0) {
    const at = call.arguments?.pos ?? call.end;
    return edits.replace({ start: at, end: at }, call.arguments ? joined(', ') : ['(', joined(', '), ')']);
  }
  if (filled.length === 0) return list.forEach((argument) => edits.remove(argument));
  const moved = movedComments(text, list, templates);
  if (moved.length > 0) {
    const lines = moved.map((comment, index): AnyCode => {
      const next = index + 1 < list.length ? { start: comment.end, end: startOf(index + 1) } : '';
      return [filled[index]!, { start: list[index]!.end, end: comment.start }, comment.text, next];
    });
    return edits.replace({ start: startOf(0), end: moved.at(-1)!.end }, lines);
  }
  // One edit for the whole list, so that an ignore comment or a replay takes all of it or none.
  const gaps = list.slice(1).map((_, index) => ({ start: list[index]!.end, end: startOf(index + 1) }));
  const start = startOf(0);
  const separator = startsLine(text, start) && gaps.length > 0 ? `,\n${indentationAt(text, start)}` : ', ';
  const comments = gaps
    .slice(filled.length - 1)
    .flatMap((gap) => text.slice(gap.start, gap.end).match(/\/\*[^]*?\*\/|\/\/.*/g) ?? []);
  edits.replace({ start, end: rangeOf(list.at(-1)!).end }, [
    comments.map((comment) => (comment.startsWith('//') ? `${comment}\n${indentationAt(text, start)}` : `${comment} `)),
    filled.map((argument, index) => [index > 0 ? (gaps[index - 1] ?? separator) : '', argument]),
    { start, end: start },
  ]);
}

/**
 * Where each argument has a line of its own, the comment that ends the line follows it to its new one. Gives, for each
 * place, the range of its old comment and the text of its new one.
 */
function movedComments(text: string, list: readonly ts.Expression[], templates: ArgumentTemplate[]): Splice[] {
  const tails = list.flatMap((argument) => lineTailOf(text, rangeOf(argument)) ?? []);
  const order = templates.flatMap(({ slots }) => (slots.length === 1 ? slots[0]!.index : []));
  const isPermutation =
    templates.length === list.length && tails.length === list.length && new Set(order).size === list.length;
  if (!isPermutation || tails.every(({ start, end }) => start === end)) return [];
  return order.map((from, index) => ({ ...tails[index]!, text: text.slice(tails[from]!.start, tails[from]!.end) }));
}

/** Whether an expression stays whole next to any operator, and at the start of an arrow function's body. */
function isTight(expression: ts.Expression, following: string): boolean {
  return (
    !(ts.isNumericLiteral(expression) && following.startsWith('.')) &&
    ts.isLeftHandSideExpression(expression) &&
    !ts.isObjectLiteralExpression(expression) &&
    !ts.isOptionalChain(expression) &&
    !(ts.isNewExpression(expression) && !expression.arguments)
  );
}
