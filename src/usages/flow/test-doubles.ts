import { ts } from 'ts-morph';
import { type Invocation, calleeName, invocationOf, isAssignment } from '../../syntax/nodes.js';
import { descendants } from '../../syntax/search.js';
import { ownExports } from '../definitions.js';
import { CALL } from '../progress.js';
import type { Tracer } from '../tracer.js';
import { type Value, doubted } from '../value.js';

/** `expect(value)`: what it is expected to equal, or to have been called with, is written for one version of it. */
export function followExpectation(tracer: Tracer, expectation: Invocation, value: Value): void {
  let matcher: ts.Node = expectation;
  while (ts.isPropertyAccessExpression(matcher.parent)) matcher = matcher.parent;
  const assertion = invocationOf(matcher);
  const [name = '', expected] = [assertion && calleeName(assertion), assertion?.arguments?.[0]];
  if (!expected) return;
  if (/^to(Strict)?Equal$|^toMatchObject$/.test(name)) tracer.follow('provided', expected, doubted(value));
  if (name.endsWith('CalledWith') && isWantedFunction(value)) tracer.escape(assertion!, value, 'double');
}

/** Whether it is the calls of this value that are wanted. */
export function isWantedFunction({ wraps, progress }: Value): boolean {
  return wraps.length === 0 && progress.after(CALL)?.isMatch === true;
}

/** A file in `__mocks__` stands in for the module. */
export function enterManualMock(tracer: Tracer, file: ts.SourceFile, module: Value): void {
  for (const { left, right } of descendants(file, isAssignment, ts.isFunctionLike)) {
    if (left.getText() === 'module.exports') tracer.follow('provided', right, module);
    else if (ts.isPropertyAccessExpression(left) && /^(module\.)?exports$/.test(left.expression.getText())) {
      tracer.access(left.name, left.name, doubted(module));
    }
  }
  for (const [key, declaration] of ownExports(file)) {
    const { name } = declaration as ts.NamedDeclaration;
    if (name && ts.isIdentifier(name)) tracer.access(name, name, doubted(module), key);
  }
}
