import { ts } from 'ts-morph';
import { isInvocation, parametersOf } from '../syntax/nodes.js';

/** What these calls and JSX elements pass for a parameter. A spread stands for whatever it may hold. */
export function argumentsOf(parameter: ts.ParameterDeclaration, calls: ts.Node[]): ts.Node[] {
  const index = parametersOf(parameter.parent).indexOf(parameter);
  return calls.flatMap((call): ts.Node | [] => {
    if (!isInvocation(call)) return index === 0 ? (call as ts.JsxOpeningLikeElement).attributes : [];
    const list = call.arguments ?? [];
    return list.slice(0, index).find(ts.isSpreadElement) ?? list[index] ?? [];
  });
}

/** The expression that a JSX attribute or spread is given. */
export function propSource(attribute: ts.JsxAttributeLike): ts.Node {
  if (ts.isJsxSpreadAttribute(attribute)) return attribute.expression;
  const { initializer } = attribute;
  return (initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer) ?? attribute;
}
