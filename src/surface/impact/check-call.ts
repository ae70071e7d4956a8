import { ts } from 'ts-morph';
import { type Invocation, outer } from '../../syntax/nodes.js';
import { CALL } from '../../usages/progress.js';
import type { Item } from '../api/item.js';
import type { Pair } from '../api/pair.js';
import { isPromise } from '../api/shape.js';
import { type Signature, formatParameters } from '../api/signature.js';
import { inSentence, withNote } from '../subjects.js';
import { checkArgument } from './check-arguments.js';
import type { Search } from './search.js';
import { accepts, knownOf } from './values.js';

/** Checks a call or `new` that fits the old version against the new one. */
export function checkCall(search: Search, call: Invocation, pair: Pair, subject: string): void {
  const { breaks, version } = search;
  const given = call.arguments ?? ([] as ts.Expression[]);
  const spread = given.findIndex(ts.isSpreadElement);
  const list = spread < 0 ? [...given] : given.slice(0, spread);
  const values = list.map((argument) => knownOf(search.usages.session, argument));
  const ofKind = ({ signatures }: Item): Signature[] =>
    signatures.filter(({ isConstructor }) => isConstructor === ts.isNewExpression(call));
  const fitting = (item: Item): Signature[] =>
    ofKind(item).filter((signature) => {
      const { min, max, typeArguments } = signature;
      const generics = call.typeArguments?.length;
      return (
        (spread >= 0 || list.length >= min) &&
        list.length <= max &&
        (generics === undefined || (generics >= typeArguments[0] && generics <= typeArguments[1])) &&
        values.every((value, index) => accepts(item.parameter(index, [signature]), value))
      );
    });
  const [old, next] = [fitting(pair.old), fitting(pair.next)];
  const callee = ts.isPropertyAccessExpression(call.expression) ? call.expression.name : call.expression;
  if (old.length === 0 || (next.length === 0 && (pair.next.shape.isUnknown || pair.next.shape.isGeneric))) return;
  if (next.length === 0) {
    const forms = ofKind(pair.next).map((signature) => formatParameters(pair.next.checker, signature));
    const listed = [...new Set(forms)];
    const generics =
      call.typeArguments &&
      ofKind(pair.next).every(
        ({ typeArguments: [least, most] }) => call.typeArguments!.length < least || call.typeArguments!.length > most,
      );
    const takes = generics
      ? 'another number of type arguments'
      : listed.slice(0, 3).join(' or ') + (listed.length > 3 ? ', among others' : '');
    const message =
      forms.length > 0
        ? `This call does not fit ${inSentence(subject)} in ${version}, which takes ${takes}.`
        : `${subject} cannot be ${pair.next.signatures.length > 0 && ts.isCallExpression(call) ? 'called without new' : ts.isNewExpression(call) ? 'used with new' : 'called'} in ${version}.`;
    return breaks.add(callee, 'changed', withNote(message, old[0]!.note));
  }
  const isDeprecated = (signatures: Signature[]): boolean => signatures.every(({ note }) => note !== undefined);
  if (isDeprecated(next) && old[0]!.note === undefined && pair.next.note === undefined)
    breaks.add(
      callee,
      'deprecated',
      withNote(`This form of ${inSentence(subject)} is deprecated in ${version}.`, next[0]!.note),
    );
  if (hasBecomeAsync(pair) && !expectsPromise(call))
    breaks.add(callee, 'changed', `${subject} gives a promise in ${version}, and this call does not await it.`);
  for (const [index, argument] of list.entries()) {
    const [before, after] = [pair.old.parameter(index, old), pair.next.parameter(index, next)];
    if (before && after)
      checkArgument(search, argument, { pair: { old: before, next: after }, subject, noun: 'option', depth: 0 });
  }
}

export function hasBecomeAsync({ old, next }: Pair): boolean {
  const [before, after] = [old.child(CALL)?.shape, next.child(CALL)?.shape];
  if (!before || !after || before.isUnknown || before.isGeneric || after.isUnknown || after.isGeneric) return false;
  return !before.parts.some(isPromise) && after.parts.length > 0 && after.parts.every(isPromise);
}

function expectsPromise(call: Invocation): boolean {
  const { parent } = outer(call);
  const isChained = ts.isPropertyAccessExpression(parent) && /^(then|catch|finally)$/.test(parent.name.text);
  return isChained || ts.isAwaitExpression(parent) || ts.isVoidExpression(parent);
}
