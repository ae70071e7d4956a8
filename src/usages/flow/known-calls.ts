import { ts } from 'ts-morph';
import {
  type Invocation,
  boundNames,
  calleeName,
  inner,
  invocationOf,
  isHookDependency,
  outer,
} from '../../syntax/nodes.js';
import { referencesTo } from '../../syntax/references.js';
import { PASS_THROUGH } from '../definitions.js';
import { CALL, ITEM } from '../progress.js';
import type { Tracer } from '../tracer.js';
import { CONTEXT, type Value, doubted, indirect, step, wrap, wrapInLiteral } from '../value.js';
import { withFallback } from './built-in-methods.js';
import { store } from './containers.js';
import { followExpectation } from './test-doubles.js';

type Outcome = (value: Value) => Value | undefined;

const same: Outcome = (value) => value;
const called: Outcome = (value) => step(value, CALL);
const inside =
  (outcome: Outcome, ...keys: string[]): Outcome =>
  (value) =>
    keys.reduceRight((held, key) => held && wrap(indirect(held), key), outcome(value));
/** As with a literal, whatever a ref is handed to can write to it. */
const inRef =
  (key: string): Outcome =>
  (value) =>
    wrapInLiteral(indirect(value), key);

/** What well-known functions of the language, React, Vue and the test runners give for their first argument. */
const RESULTS = new Map<string, Outcome>([
  ...[...PASS_THROUGH, 'resolve', 'all', 'reactive', '$state', '$derived', '__importStar'].map(
    (name) => [name, same] as const,
  ),
  ['useMemo', called],
  ['hoisted', called],
  ['computed', inside(called, 'value')],
  ['ref', inRef('value')],
  ['shallowRef', inRef('value')],
  ['useRef', inRef('current')],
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
  if (value.box && /^(Object\.keys|Array\.isArray)$/.test(`${object}.${name}`)) return true;
  if (ts.isPropertyAccessExpression(callee) && /^(push|unshift)$/.test(name)) {
    store(tracer, { holder: callee.expression, key: ITEM, source: call.arguments![index]! }, value);
    return true;
  }
  if (index > 0) return false;
  // The result is the first argument, though the others may have replaced its members.
  if (object === 'Object' && name === 'assign') tracer.follow('expression', call, doubted(indirect(value)));
  // `renameProp` reads these calls as it reads JSX. For a component of the project's, they are callers out of sight.
  if (/^(createElement|h|jsxs?)$/.test(name)) return value.module !== '';
  if ((name === 'spyOn' || name === 'replaceProperty') && second && ts.isStringLiteralLike(second)) {
    tracer.follow('expression', call, tracer.access(second, second, value));
    return true;
  }
  const result = (name === 'map' || name === 'then') && object !== undefined ? called(value) : undefined;
  if (result)
    tracer.follow('expression', call, name === 'map' ? wrap(result, ITEM) : withFallback(tracer, second, result));
  const isKnown =
    RESULTS.has(name) &&
    (object === undefined ? !/^(resolve|all)$/.test(name) : /^(Object|Promise|React|Vue|jest|vi)$/.test(object));
  const known = isKnown ? RESULTS.get(name)!(value) : undefined;
  tracer.follow('expression', call, known);
  noteStateWrites(tracer, call, known);
  // Its result can be followed from here, but a call that something else makes has arguments that cannot be seen.
  const isCalledUnseen = result !== undefined || /^(useMemo|hoisted|computed|renderHook)$/.test(name);
  if (isCalledUnseen && value.wraps.length === 0 && value.progress.after(CALL)?.isMatch) return false;
  return result !== undefined || known !== undefined;
}

/** The setter of `useState` writes to the state, and so does whatever it is handed to. */
export function noteStateWrites(tracer: Tracer, call: Invocation, state: Value | undefined): void {
  const { parent } = outer(call);
  const pattern = ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name) ? parent.name : undefined;
  if (!state?.box || calleeName(call) !== 'useState') return;
  const setter = pattern?.elements[1];
  const uses = !pattern
    ? [call]
    : setter && ts.isBindingElement(setter)
      ? boundNames(setter.name).flatMap(referencesTo)
      : [];
  for (const use of uses.filter((node) => !isHookDependency(node)))
    tracer.overwrite(state, invocationOf(use)?.arguments?.[0], state.box.content);
}
