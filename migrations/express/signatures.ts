import type { FunctionNode } from 'depmigrate';
import type { ParameterDeclaration } from 'ts-morph';

export type Side = 'request' | 'response';

/** An error handler has four parameters and the error first. A callback of `param` has four or more and the request first. */
export function parameterOf(fn: FunctionNode, side: Side): ParameterDeclaration | undefined {
  const parameters = fn.getParameters().filter((parameter) => parameter.getName() !== 'this');
  const offset = parameters.length === 4 && !/^_?req/.test(parameters[0]!.getName()) ? 1 : 0;
  const parameter = parameters[offset + (side === 'response' ? 1 : 0)];
  return parameter?.isRestParameter() ? undefined : parameter;
}

export function looksLikeHandler(fn: FunctionNode): boolean {
  const [request, response] = [parameterOf(fn, 'request'), parameterOf(fn, 'response')];
  return (
    /^(_|_?req(uest)?|\{.*)$/s.test(request?.getName() ?? '') && /^(_+|_?res(ponse)?)$/.test(response?.getName() ?? '')
  );
}

/** A handler with types of its own is found through them if they are express's. */
export function isTypedOtherwise(fn: FunctionNode): boolean {
  const type = parameterOf(fn, 'response')?.getTypeNode()?.getText() ?? 'any';
  return type !== 'any' || /\b(ctx|context)\b/.test(fn.getParameters()[2]?.getName() ?? '');
}

/** Whether a function uses its second parameter as a response is used, whatever it calls it. */
export function answers(fn: FunctionNode): boolean {
  const name = parameterOf(fn, 'response')?.getName() ?? '';
  const calls = fn.getText().matchAll(/([\w$]+)\s*\.(?:send\w*|jsonp?|status|redirect|render|end)\(/g);
  return [...calls].some(([, receiver]) => receiver === name);
}
