import { ts } from 'ts-morph';
import { type Invocation, inner, invocationOf, isFunctionNode, parametersOf, returnedBy } from '../../syntax/nodes.js';
import { definitionOf } from '../definitions.js';
import { CALL, ITEM } from '../progress.js';
import type { Tracer } from '../tracer.js';
import { EACH, type Value, awaited, doubted, indirect, joined, step, wrap } from '../value.js';
import { assign } from './bindings.js';
import { store } from './containers.js';

const MOCKED_RESULT = /^mock(Return|Resolved)Value(Once)?$/;

/** `value.method(…)` for the methods of promises, arrays, maps, functions and mocks. */
export function followBuiltInMethod(tracer: Tracer, access: ts.PropertyAccessExpression, value: Value): void {
  const [call, method] = [invocationOf(access), access.name.text];
  if (!call || value.wraps[0] === method) return;
  const [first] = call.arguments ?? [];
  if (method === 'then') toCallback(tracer, call, 0, awaited(value));
  else if (method === 'finally') tracer.follow('expression', call, value);
  else if (method === 'catch') tracer.follow('expression', call, withFallback(tracer, first, value));
  else if (method === 'hasOwnProperty' && first && ts.isStringLiteralLike(first)) tracer.access(first, first, value);
  else if (first && MOCKED_RESULT.test(method)) tracer.follow('provided', first, step(value, CALL));
  else if (first && /^mockImplementation(Once)?$/.test(method)) tracer.follow('provided', first, value);
  else if (/^(call|apply|bind)$/.test(method) && (step(value, CALL) || value.progress.wantsArguments)) {
    if (method === 'bind' && call.arguments!.length < 2) tracer.follow('expression', call, indirect(value));
    else if (value.wraps.length === 0 || method === 'bind') tracer.escape(access, value);
    if (method !== 'bind') tracer.follow('expression', call, step(value, CALL));
  } else if (/^\d+$/.test(value.wraps[0] ?? '')) {
    if (REORDERS.test(method)) tracer.overwrite(value, undefined, value);
  } else if (
    value.wraps[0] === ITEM ||
    value.wraps[0] === EACH ||
    (value.wraps.length === 0 && value.progress.takes(ITEM))
  ) {
    followArrayMethod(tracer, { call, access }, value);
  } else if (value.wraps[0] === 'get' && /^(values|entries|forEach)$/.test(method)) tracer.escape(access, value);
}

/** What a promise gives where a handler of its rejection can give something else. */
export function withFallback(tracer: Tracer, handler: ts.Node | undefined, value: Value): Value {
  if (!handler) return value;
  const fn = definitionOf(tracer.codebase, handler);
  const isSilent = /^console\.\w+$/.test(handler.getText());
  return isSilent ? value : joined(value, handler, () => (isFunctionNode(fn) ? returnedBy(fn) : undefined));
}

/** The function that is a call's first argument gets `given` for one of its parameters. */
function toCallback(tracer: Tracer, call: Invocation, index: number, given: Value | undefined): void {
  const [first] = call.arguments ?? [];
  if (!first || !given) return;
  const callback = definitionOf(tracer.codebase, first);
  const parameters = ts.isFunctionLike(callback) ? parametersOf(callback) : undefined;
  if (!parameters || parameters.slice(0, index + 1).some(({ dotDotDotToken }) => dotDotDotToken))
    return first.getText() === 'Boolean' ? undefined : tracer.escape(first, given);
  const parameter = parameters[index];
  // A named function may have other callers.
  if (parameter) assign(tracer, parameter, callback === inner(first) ? given : doubted(given), parameter);
}

/** The methods of an array, by what they do with its items. One that is not here is a way out. */
const ARRAY_METHODS = {
  /** Which parameters of the callback get an item. */
  callbacks: [
    [/^(forEach|map|flatMap|filter|find(Last)?(Index)?|some|every)$/, [0]],
    [/^(sort|toSorted)$/, [0, 1]],
    [/^reduce(Right)?$/, [1]],
  ] as [RegExp, number[]][],
  givesItem: /^(find|findLast|at|pop|shift)$/,
  givesList: /^(filter|slice|splice|reverse|sort|fill|toSorted|toReversed|values)$/,
  givesMixedList: /^(concat|with|toSpliced|flat)$/,
  /** Which arguments become items. */
  writes: { push: [0], unshift: [0], add: [0], splice: [2], fill: [0, 1] } as Record<string, [number, number?]>,
  tellsAbout: /^(includes|indexOf|lastIndexOf|has|join|keys|toString|delete|clear|entries)$/,
};

const REORDERS = /^(sort|reverse|shift|unshift|splice|fill|copyWithin)$/;

function followArrayMethod(
  tracer: Tracer,
  { call, access }: { call: Invocation; access: ts.PropertyAccessExpression },
  list: Value,
): void {
  const { callbacks, givesItem, givesList, givesMixedList, writes, tellsAbout } = ARRAY_METHODS;
  const [method, item] = [access.name.text, step(list, ITEM)];
  if (!item) return;
  const give = (result: Value): void => tracer.follow('expression', call, result);
  const parameters = callbacks.find(([names]) => names.test(method))?.[1];
  const written = Object.hasOwn(writes, method) ? call.arguments?.slice(...writes[method]!) : undefined;
  // The list under another name: a callback's last parameter, or what a method that works in place gives.
  const same = wrap(item, ITEM);
  list.box?.merge(same.box!);
  for (const index of parameters ?? []) toCallback(tracer, call, index, item);
  if (parameters?.length === 1) toCallback(tracer, call, parameters[0]! + 2, same);
  for (const source of written ?? [])
    tracer.overwrite(
      list,
      ...(ts.isSpreadElement(source) ? ([source.expression, list] as const) : ([source, item] as const)),
    );
  // An item that has moved may now be at any index.
  if (list.wraps[0] === EACH && REORDERS.test(method) && !ts.isArrayLiteralExpression(inner(access.expression)))
    store(tracer, { holder: access.expression, key: ITEM, source: access }, item);
  if (method === 'flat' && step(item, ITEM)) give(wrap(doubted(step(item, ITEM)!), ITEM));
  if (method.startsWith('reduce') && call.arguments?.length === 1) {
    toCallback(tracer, call, 0, doubted(item));
    give(doubted(item));
  } else if (method === 'entries') give(wrap(wrap(indirect(item), '1'), ITEM));
  else if (givesItem.test(method)) give(item);
  else if (givesList.test(method)) give(REORDERS.test(method) ? same : wrap(item, ITEM));
  else if (givesMixedList.test(method)) give(wrap(doubted(item), ITEM));
  else if (!parameters && !written && !tellsAbout.test(method) && (list.wraps.length > 0 || method in Array.prototype))
    tracer.escape(access, list);
}
