import { ts } from 'ts-morph';
import { type Invocation, inner, isFunctionNode, parametersOf } from '../../syntax/nodes.js';
import { definitionOf } from '../definitions.js';
import type { Tracer } from '../tracer.js';
import { type Value, doubted, indirect, joined, step } from '../value.js';
import { assign } from './bindings.js';

/** `value` is called, or is a tag: its arguments stand for the paths that go on with `:arg`. */
export function followArguments(tracer: Tracer, call: Invocation | ts.JsxOpeningLikeElement, value: Value): void {
  if (value.wraps.length > 0 || !value.progress.wantsArguments) return;
  const list: readonly ts.Node[] = ts.isJsxOpeningLikeElement(call) ? [call.attributes] : (call.arguments ?? []);
  const spread = list.find(ts.isSpreadElement);
  if (spread) tracer.escape(spread, value);
  for (const [index, argument] of list.entries()) {
    // A spread hides how far an argument is from one of the ends.
    const positions = [
      ...(list.slice(0, index + 1).some(ts.isSpreadElement) ? [] : [index]),
      ...(list.slice(index).some(ts.isSpreadElement) ? [] : [index - list.length]),
    ];
    for (const position of positions) {
      const given = step(value, `:arg(${position})`);
      tracer.reach(argument, given);
      tracer.follow('provided', argument, given);
    }
  }
}

/** The library calls `fn`, which is `value`: its parameters get what the paths that go on with `:param` stand for. */
export function followParameters(tracer: Tracer, fn: ts.FunctionLikeDeclaration, value: Value): void {
  const parameters = parametersOf(fn);
  for (const [index, parameter] of parameters.entries()) {
    const given = step(value, `:param(${index})`) ?? step(value, `:param(${index - parameters.length})`);
    const isWanted = value.progress.remainders.some(([first]) => first?.startsWith(':param'));
    if (parameter.dotDotDotToken) return isWanted ? tracer.escape(parameter, value) : undefined;
    tracer.reach(parameter, given, undefined, value);
    assign(tracer, parameter, given && indirect(given), parameter);
  }
}

/**
 * A name, a member or a call is given to the library, which wants to look inside it. What it stands for is certain only
 * if it has no other use: a handler that the project calls too may get anything.
 */
export function followGiven(tracer: Tracer, node: ts.Node, value: Value): void {
  const definition = definitionOf(tracer.codebase, node);
  if (
    isFunctionNode(definition) ||
    ts.isObjectLiteralExpression(definition) ||
    ts.isArrayLiteralExpression(definition)
  ) {
    const isInPlace =
      definition.getSourceFile() === node.getSourceFile() && node.pos <= definition.pos && definition.end <= node.end;
    tracer.follow(
      'provided',
      definition,
      isInPlace ? value : joined(value, definition, () => tracer.usesOf(definition)),
    );
  } else if (
    ts.isCallExpression(definition) &&
    definition.arguments.some((one) => isFunctionNode(definitionOf(tracer.codebase, one)))
  ) {
    // A wrapper, as in `guarded(handler)`, most likely hands its own arguments on.
    for (const argument of definition.arguments) tracer.follow('provided', inner(argument), doubted(value));
  } else if (!ts.isLiteralExpression(definition) && node.getText() !== 'undefined') tracer.escape(node, value, 'given');
}
