import type { MigrationContext } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { ASYNC, CLASS, OLD_SYNC, optionsOf } from '../calls.js';

const SEARCHES = [...ASYNC, ...CLASS, ...OLD_SYNC, 'globSync', 'glob.globSync'];
const CACHES = ['cache', 'statCache', 'symlinks', 'realpathCache'];
const WITHOUT_EFFECT = ['silent', 'strict', 'nosort', 'nonegate', 'nocomment', ...CACHES];
/** Options that are gone, and did something when they were on. */
const GONE: Record<string, string> = {
  nonull: 'nonull is gone. Where there is no match, fall back on the pattern yourself.',
  nounique: 'nounique is gone: each match comes once. Remove it.',
  nomount: 'nomount is gone: matches of a pattern that starts with / always include the root. Remove it.',
  sync: 'The sync option is gone. Call globSync instead.',
};

/** Removes the options that made no difference, and an argument that held only those. */
export function removeOptions(context: MigrationContext): void {
  const { usages, edit, report } = context;
  const calls = usages.calls(SEARCHES, { interop: true, escapes: 'never' });
  const options = calls.flatMap((call) => optionsOf(context, call) ?? []);
  const removed = new Set<Node>();
  for (const key of [...WITHOUT_EFFECT, ...Object.keys(GONE)]) {
    for (const property of usages.options(options, key, { advice: GONE[key] ?? `${key} is gone. Remove it.` })) {
      if (GONE[key] && usages.definition(property).getText() !== 'false') report(property, GONE[key]);
      else removed.add(property);
    }
  }
  for (const property of removed) {
    const object = property.getParentIfKindOrThrow(SyntaxKind.ObjectLiteralExpression);
    const isEmptied = object.getProperties().every((other) => removed.has(other));
    if (!isEmptied || !Node.isCallExpression(object.getParent()) || !options.includes(object)) edit.remove(property);
    else if (object.getProperties()[0] === property) edit.remove(object);
  }
}
