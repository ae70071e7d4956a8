import { ts } from 'ts-morph';
import { type Invocation, calleeName, inner, invocationOf, parametersOf } from '../../syntax/nodes.js';
import { PASS_THROUGH, definitionOf } from '../definitions.js';
import { CALL, ITEM } from '../progress.js';
import type { Tracer } from '../tracer.js';
import { CONTEXT, EACH, type Value, doubted, indirect, step, wrap } from '../value.js';
import { assign } from './bindings.js';
import { followExpectation } from './test-doubles.js';

type Outcome = (value: Value) => Value | undefined;

const same: Outcome = (value) => value;
const called: Outcome = (value) => step(value, CALL);
const inside =
  (outcome: Outcome, ...keys: string[]): Outcome =>
  (value) =>
    keys.reduceRight((held, key) => held && wrap(indirect(held), key), outcome(value));

/** What well-known functions of the language, React, Vue and the test runners give for their first argument. */
const RESULTS = new Map<string, Outcome>([
  ...[...PASS_THROUGH, 'resolve', 'all', 'reactive', '$state', '$derived', '__importStar'].map(
    (name) => [name, same] as const,
  ),
  ['useMemo', called],
  ['hoisted', called],
  ['computed', inside(called, 'value')],
  ['ref', inside(same, 'value')],
  ['shallowRef', inside(same, 'value')],
  ['useRef', inside(same, 'current')],
  ['useState', inside((value) => (value.wraps[0] === CALL ? called(value) : value), '0')],
  ['createContext', inside(same, CONTEXT)],
  ['useContext', (value) => step(value, CONTEXT)],
  ['use', (value) => step(value, CONTEXT)],
  ['renderHook', inside(called, 'result', 'current')],
]);

/** What a generic call gives when its type argument describes `value`, as in `useRef<Client>()`. */
export function resultForTypeArgument(call: Invocation, value: Value): Value | undefined {
  const name = calleeName(call) ?? '';
  return /^(useRef|useState|createContext|ref|shallowRef)$/.test(name) ? RESULTS.get(name)!(value) : undefined;
}

/** Follows an argument through a function that is not the project's. False if nothing is known about that function. */
export function followKnownCall(tracer: Tracer, call: Invocation, index: number, value: Value): boolean {
  const [name = '', callee] = [calleeName(call), inner(call.expression)];
  const object = ts.isPropertyAccessExpression(callee) ? callee.expression.getText() : undefined;
  const [, second] = call.arguments!;
  if (name === 'expect') followExpectation(tracer, call, value);
  const loaded = /^(lazy|dynamic|loadable|defineAsyncComponent)$/.test(name) && called(value);
  // These take the default export of the module that their loader gives.
  if (loaded && step(loaded, 'default')) tracer.escape(call, loaded);
  if (object === 'console' || name === 'expect' || name === 'Boolean') return true;
  if (index > 0) return false;
  // The result is the first argument, though the others may have replaced its members.
  if (object === 'Object' && name === 'assign') tracer.follow('expression', call, doubted(indirect(value)));
  // `renameProp` reads these calls as it reads JSX.
  if (/^(createElement|h|jsxs?)$/.test(name)) return true;
  if ((name === 'spyOn' || name === 'replaceProperty') && second && ts.isStringLiteralLike(second)) {
    tracer.follow('expression', call, tracer.access(second, second, value));
    return true;
  }
  const result = (name === 'map' || name === 'then') && object !== undefined ? called(value) : undefined;
  if (result) tracer.follow('expression', call, name === 'map' ? wrap(result, ITEM) : result);
  const isKnown =
    RESULTS.has(name) &&
    (object === undefined ? !/^(resolve|all)$/.test(name) : /^(Object|Promise|React|Vue|jest|vi)$/.test(object));
  const known = isKnown ? RESULTS.get(name)!(value) : undefined;
  tracer.follow('expression', call, known);
  // Its result can be followed from here, but a call that something else makes has arguments that cannot be seen.
  const isCalledUnseen = result !== undefined || /^(useMemo|hoisted|computed|renderHook)$/.test(name);
  if (isCalledUnseen && value.wraps.length === 0 && value.progress.after(CALL)?.isMatch) return false;
  return result !== undefined || known !== undefined;
}

const MOCKED_RESULT = /^mock(Return|Resolved)Value(Once)?$/;
const ITERATES = /^(forEach|map|flatMap|filter|find|findLast|findIndex|some|every)$/;

/** `value.method(…)` for the methods of promises, arrays, functions and mocks. */
export function followBuiltInMethod(tracer: Tracer, access: ts.PropertyAccessExpression, value: Value): void {
  const [call, method] = [invocationOf(access), access.name.text];
  if (!call || value.wraps[0] === method) return;
  const [first] = call.arguments ?? [];
  const toCallback = (given: Value | undefined): void => {
    const callback = first && definitionOf(tracer.codebase, first);
    const [parameter] = callback && ts.isFunctionLike(callback) ? parametersOf(callback) : [];
    // A named function may have other callers.
    if (given && parameter) assign(tracer, parameter, callback === inner(first!) ? given : doubted(given), parameter);
    else if (given && first && !ts.isFunctionLike(callback!)) tracer.escape(first, given);
  };
  const isArray =
    value.wraps[0] === ITEM || value.wraps[0] === EACH || value.progress.remainders.some(([next]) => next === ITEM);
  if (method === 'then') toCallback(value);
  else if (method === 'catch' || method === 'finally') tracer.follow('expression', call, value);
  else if (first && MOCKED_RESULT.test(method)) tracer.follow('provided', first, called(value));
  else if (first && /^mockImplementation(Once)?$/.test(method)) tracer.follow('provided', first, value);
  else if (/^(call|apply|bind)$/.test(method) && called(value)) {
    if (method === 'bind' && call.arguments!.length < 2) tracer.follow('expression', call, indirect(value));
    else if (value.wraps.length === 0) tracer.escape(access, value);
    if (method !== 'bind') tracer.follow('expression', call, called(value));
  } else if (isArray) {
    const item = step(value, ITEM);
    if (ITERATES.test(method)) toCallback(item);
    if (/^(find|findLast|at|pop|shift)$/.test(method)) tracer.follow('expression', call, item);
    if (/^(filter|slice|reverse|sort|toSorted|toReversed)$/.test(method))
      tracer.follow('expression', call, item && wrap(item, ITEM));
  }
}
