import { CALL } from '../../usages/progress.js';
import type { Item } from '../api/item.js';
import type { Pair } from '../api/pair.js';
import { type Signature, formatParameters } from '../api/signature.js';
import { hasBecomeAsync } from '../impact/check-call.js';
import { type Known, accepts } from '../impact/values.js';

const KINDS: Known['kind'][] = ['string', 'number', 'boolean', 'function', 'array', 'object'];

/** How some call that fitted the old version has stopped fitting, as the end of a sentence. Undefined if none has. */
export function describeSignatureChange(pair: Pair): string | undefined {
  const { old, next } = pair;
  if (old.signatures.length === 0 || next.shape.isUnknown || next.shape.isGeneric) return undefined;
  if (next.signatures.length === 0) return 'cannot be called';
  if (old.signatures.every((signature) => isServed(pair, signature)))
    return hasBecomeAsync(pair) ? 'gives a promise' : undefined;
  const forms = ({ signatures, checker }: Item): string => {
    const all = [
      ...new Set(signatures.map((one) => `${one.isConstructor ? 'new ' : ''}${formatParameters(checker, one)}`)),
    ];
    return all.slice(0, 3).join(' or ') + (all.length > 3 ? ' and more' : '');
  };
  return forms(old) === forms(next)
    ? `takes fewer kinds of value for ${forms(next)}`
    : `took ${forms(old)}, and takes ${forms(next)}`;
}

/** Whether it still takes the calls that were not deprecated, and gives the same kinds of value. */
export function keepsItsForms(pair: Pair): boolean {
  const { old, next } = pair;
  const kindsOf = (item: Item | undefined): string => KINDS.filter((kind) => accepts(item, { kind })).join();
  if (old.signatures.length === 0) return kindsOf(old) === kindsOf(next);
  return (
    old.signatures.every((signature) => signature.note !== undefined || isServed(pair, signature)) &&
    kindsOf(old.child(CALL)) === kindsOf(next.child(CALL)) &&
    !hasBecomeAsync(pair)
  );
}

function isServed({ old, next }: Pair, signature: Signature): boolean {
  const length = signature.compiler.parameters.length;
  return [signature.min, Math.min(signature.max, length)].every((count) => {
    const taking = next.signatures.filter(
      ({ min, max, isConstructor }) => isConstructor === signature.isConstructor && min <= count && count <= max,
    );
    const isKept = (_: unknown, index: number): boolean => {
      const [before, after] = [old.parameter(index, [signature])!, next.parameter(index, taking)!];
      if (before.shape.isUnknown || before.shape.isGeneric) return true;
      const literals = before.shape.parts.flatMap((part) =>
        part.isStringLiteral() ? [{ kind: 'string', literal: part.value } as const] : [],
      );
      const values = [...KINDS.map((kind) => ({ kind })), ...literals];
      return (
        values.every((value) => !accepts(before, value) || accepts(after, value)) &&
        (!accepts(before, { kind: 'object' }) || after.requiredNames.length === 0 || before.requiredNames.length > 0)
      );
    };
    return taking.length > 0 && Array.from({ length: count }).every(isKept);
  });
}
