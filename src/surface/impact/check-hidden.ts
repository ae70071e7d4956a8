import { ts } from 'ts-morph';
import { ITEM } from '../../usages/progress.js';
import type { Trace } from '../../usages/tracer.js';
import { listSome } from '../../wording.js';
import { hasLost } from '../api/item.js';
import type { Outcome } from '../api/pair.js';
import { inSentence, withNote } from '../subjects.js';
import type { Search } from './search.js';

/** How the paths of one trace are looked up, and named. */
interface Paths {
  at(path: readonly string[]): Outcome | undefined;
  subject(path: readonly string[]): string;
}

/** Checks the places where the member cannot be seen: one that is chosen at run time, or a use in a template. */
export function checkHidden({ breaks, version }: Search, trace: Trace, { at, subject }: Paths): void {
  // With every path wanted, the tracer takes `object[key]` for an item of an array.
  const computed = trace.usages
    .filter(({ node, value }) => ts.isElementAccessExpression(node) && value.path.at(-1) === ITEM && !at(value.path))
    .map(({ node, value }) => ({ node, offset: undefined, value: { ...value, path: value.path.slice(0, -1) } }));
  const hidden = trace.escapes.filter(({ how }) => how === 'computed' || how === 'template');
  for (const { node, offset, value } of [...computed, ...hidden]) {
    const outcome = value.wraps.length === 0 && value.doubt !== 'guess' ? at(value.path) : undefined;
    if (!outcome) continue;
    const { old, next } = outcome;
    const lost = next ? old.names.filter((member) => hasLost(old, next, member)) : [];
    const names = listSome(lost, 5);
    const use = offset === undefined ? 'A member is chosen at run time here' : 'The template may use its members';
    const name = subject(value.path);
    if (lost.length > 0)
      breaks.add(node, 'unknown', `${use}, and in ${version} ${inSentence(name)} has lost ${names}.`, offset);
    else if (!next && offset !== undefined && value.direct)
      breaks.add(node, 'removed', withNote(`${name} is removed in ${version}.`, old.note), offset);
  }
}
