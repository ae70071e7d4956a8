import { ts } from 'ts-morph';
import { commentsIn, replaceExpression } from '../../edit/expression.js';
import type { AnyCode } from '../../edit/parts.js';
import { startsLine } from '../../edit/text.js';
import { isStable } from '../../syntax/effects.js';
import { type Invocation, hasModifier, inner, isFunctionNode } from '../../syntax/nodes.js';
import { lookUp, referencesTo } from '../../syntax/references.js';
import { declaredIn } from '../../syntax/scopes.js';
import { type Range, contains, rangeOf, scriptOf } from '../../syntax/script.js';
import type { ChangeContext } from '../change-context.js';
import { Obstacle, obstacleIn } from '../obstacle.js';
import { awaitingPlaceOf } from './awaiting-place.js';
import { AwaitPlan } from './plan-awaits.js';

/** An error-first callback, taken apart. */
interface Outcomes {
  error: string;
  result: ts.ParameterDeclaration | undefined;
  /** What it does on an error, and otherwise. */
  failed: readonly ts.Statement[];
  passed: readonly ts.Statement[];
  /** Whether the code for an error ends the function. */
  leaves: boolean;
}

const t = (strings: TemplateStringsArray, ...values: AnyCode[]): AnyCode => ({ strings, values });

/**
 * Turns a call with an error-first callback into one that is awaited. Where code after it would then have to wait, or the
 * function cannot become async, `then` keeps the order of things.
 */
export function dropCallback(call: Invocation, context: ChangeContext): void {
  const [callback, before] = [call.arguments!.at(-1)!, call.arguments!.at(-2)];
  const edits = context.editsOf(call);
  const bare: AnyCode = [{ start: call.getStart(), end: before?.end ?? call.arguments!.pos }, ')'];
  const fn = inner(callback);
  const { parent: statement } = call;
  const isDiscarded =
    ts.isExpressionStatement(statement) || ts.isArrowFunction(statement) || ts.isReturnStatement(statement);
  if (!isDiscarded) throw new Obstacle('The result of this call is used.');
  if (!isFunctionNode(fn)) {
    if (!ts.isIdentifier(fn) || !isStable(fn)) throw new Obstacle('Its callback is made elsewhere.');
    const result = fn.text === 'result' ? 'value' : 'result';
    return replaceExpression(edits, call, [bare, `.then((${result}) => ${fn.text}(null, ${result}), ${fn.text})`]);
  }
  const outcomes = outcomesOf(fn);
  const { error, result, failed, passed } = outcomes;
  const isRethrown =
    failed.length === 1 && new RegExp(`^throw\\s+${error.replaceAll('$', '\\$')};?$`).test(failed[0]!.getText());
  const plan = new AwaitPlan(context);
  if (!canInline(call, fn, outcomes) || obstacleIn(() => plan.makeAsync(call))) {
    const arrow = (parameter: AnyCode, statements: readonly ts.Statement[], depth = 2): AnyCode => [
      hasModifier(fn, ts.SyntaxKind.AsyncKeyword) ? 'async ' : '',
      ['(', parameter, ') => {', block(statements, call, depth), depth === 2 ? t`\n  }` : t`\n}`],
    ];
    const onResult = passed.length > 0 ? arrow(result ?? '', passed) : t`() => {}`;
    if (isRethrown) return replaceExpression(edits, call, t`${bare}.then(${arrow(result ?? '', passed, 1)})`);
    return replaceExpression(edits, call, t`${bare}.then(\n  ${onResult},\n  ${arrow(fn.parameters[0]!, failed)},\n)`);
  }
  plan.write();
  const rest = block(passed, call, 0);
  const assignment = result ? t`${result.name} = await ${bare};` : t`await ${bare};`;
  if (isRethrown)
    return edits.replace(rangeOf(statement), [result ? t`const ${result} = await ${bare};` : assignment, rest]);
  const guarded = t`try {\n  ${assignment}\n} catch (${error}) {${block(failed, call, 1)}\n}`;
  edits.replace(rangeOf(statement), [result ? t`let ${result};\n` : '', guarded, rest]);
}

/** Takes apart a callback that starts with `if (error) …`. */
function outcomesOf(fn: ts.FunctionLikeDeclaration): Outcomes {
  const [first, result, ...more] = fn.parameters;
  const [test, ...rest] = fn.body && ts.isBlock(fn.body) ? fn.body.statements : [];
  const statementsOf = (node: ts.Statement | undefined): readonly ts.Statement[] =>
    !node ? [] : ts.isBlock(node) ? node.statements : [node];
  const unknown = new Obstacle('Its callback does not deal with the error first and apart.');
  if (
    !first ||
    !ts.isIdentifier(first.name) ||
    !test ||
    !ts.isIfStatement(test) ||
    test.expression.getText() !== first.name.text
  )
    throw unknown;
  const [failed, passed] = [statementsOf(test.thenStatement), [...statementsOf(test.elseStatement), ...rest]];
  const leaves = failed.length > 0 && (ts.isReturnStatement(failed.at(-1)!) || ts.isThrowStatement(failed.at(-1)!));
  const isUsedIn = (name: ts.Node | undefined, statements: readonly ts.Node[]): boolean =>
    name !== undefined &&
    ts.isIdentifier(name) &&
    referencesTo(name).some((use) => statements.some((one) => contains(rangeOf(one), rangeOf(use))));
  if ((!leaves && rest.length > 0) || (test.elseStatement && rest.length > 0) || more.length > 0) throw unknown;
  if (isUsedIn(first.name, passed) || isUsedIn(result?.name, failed)) throw unknown;
  if (!ts.isArrowFunction(fn) && (fn.name !== undefined || /\b(this|arguments)\b/.test(fn.getText())))
    throw new Obstacle('Its callback depends on how it is called.');
  const isKept = (comment: Range): boolean =>
    [failed, passed].some((list) => list.length > 0 && contains(spanOf(list), comment));
  if (!commentsIn(fn).every(isKept)) throw new Obstacle('A comment in its callback would be lost.');
  return { error: first.name.text, result, failed, passed, leaves };
}

/** Whether nothing runs after the call in its function, and the callback's names are free there. */
function canInline(call: Invocation, fn: ts.FunctionLikeDeclaration, { result, leaves, passed }: Outcomes): boolean {
  const place = awaitingPlaceOf(call);
  const body = place && !ts.isSourceFile(place) ? place.body : undefined;
  if (!body || !ts.isBlock(body) || body.statements.at(-1) !== call.parent || !ts.isExpressionStatement(call.parent))
    return false;
  const names = [...declaredIn(fn).keys(), ...declaredIn(fn.body!).keys()].filter(
    (name) => name !== fn.parameters[0]!.name.getText(),
  );
  const isSpeltOutside = (name: string): boolean =>
    body
      .getText()
      .replace(fn.getText(), '')
      .split(/[^\w$]+/)
      .includes(name);
  const isPlain = !result || (ts.isIdentifier(result.name) && !result.initializer && !result.questionToken);
  return (
    isPlain && (leaves || passed.length === 0) && !names.some((name) => lookUp(call, name) ?? isSpeltOutside(name))
  );
}

/** The statements, from the comments above the first to the comment after the last. */
function spanOf(statements: readonly ts.Statement[]): Range {
  const [first, last] = [statements[0]!, statements.at(-1)!];
  const { text } = scriptOf(first);
  return {
    start: ts.getLeadingCommentRanges(text, first.pos)?.[0]?.pos ?? first.getStart(),
    end: ts.getTrailingCommentRanges(text, last.end)?.at(-1)?.end ?? last.end,
  };
}

/** The statements on lines of their own, `depth` levels below the line of `near`. */
function block(statements: readonly ts.Statement[], near: ts.Node, depth: number): AnyCode {
  if (statements.length === 0) return '';
  const span = spanOf(statements);
  const below = startsLine(scriptOf(near).text, span.start) ? { below: near.getStart(), levels: depth } : undefined;
  return { strings: [`\n${'  '.repeat(depth)}`, ''], values: [{ ...span, ...below }] };
}
