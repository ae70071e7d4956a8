import type { ts } from 'ts-morph';
import { isIgnored } from '../../syntax/ignore-comments.js';
import { inner } from '../../syntax/nodes.js';
import { literalKind } from '../../syntax/value-kind.js';
import { OBJECT, findOptionKeys } from '../../usages/option-keys.js';
import type { ChangeContext } from '../change-context.js';
import { keyText, propsOf, valueNode } from '../rewrite/shape.js';
import { Drafts } from './drafts.js';
import { spreadsOf } from './find-slot.js';
import { codeOfValue } from './new-value.js';

/** Sets a key in the objects that reach `sinks` and lack it. It goes before any spread, which may then still set it. */
export function setDefault(sinks: ts.Node[], [key, ...rest]: string[], value: unknown, context: ChangeContext): void {
  const { finder, search } = context;
  if (key === '[]') return setDefault(sinks, rest, value, context);
  const { own, shared, opaque } = findOptionKeys(finder.scope.codebase, sinks, OBJECT);
  const matching = (object: ts.Node): ts.Node[] =>
    propsOf(object)!.filter((item) => key === '*' || keyText(item) === key);
  const isSet = (object: ts.Node): boolean =>
    rest.length === 0 && (matching(object).length > 0 || finder.mayHold(spreadsOf(object), key!, { escapes: 'never' }));
  const noObjects = sinks.filter((sink) => /^(undefined|null|function)$/.test(literalKind(inner(sink)) ?? ''));
  for (const node of [...shared.filter((object) => !isSet(object)), ...opaque, ...noObjects])
    finder.report(node, `The default cannot be set here. ${search.advice}`);
  const objects = own.filter((object) => !isSet(object) && !isIgnored(object));
  for (const owner of objects.filter(
    (object) => matching(object).length === 0 && !/\[\]|\*/.test([key, ...rest].join()),
  )) {
    const slot = { owner, index: spreadsOf(owner).length > 0 ? 0 : propsOf(owner)!.length };
    if (rest.length > 0 && finder.mayHold(spreadsOf(owner), key!, search))
      finder.report(owner, `A spread here may bring ${key}. ${search.advice}`);
    else if (!Drafts.of(context).isTaken(slot, [key!, ...rest]))
      Drafts.of(context).add(slot, [key!, ...rest], { code: codeOfValue(value, owner) });
  }
  const inside = rest.length > 0 ? objects.flatMap(matching).map(valueNode) : [];
  if (inside.length > 0) setDefault(inside, rest, value, context);
}
