import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { MODULES } from '../api.js';
import { type LibraryCall, findCalls, findStrayCalls } from '../calls.js';
import { type Member, mergeArguments } from '../object-layout.js';
import { findDefaults } from '../option-places.js';
import { reportAssertions } from './assertions.js';
import { type Signature, readSignatures } from './signature.js';

const CALLS = ['%RqHook', '%RqFetch', '%RqFilterCall', 'useMutation', 'useIsMutating'];

export default defineMigration((context) => {
  const calls = findCalls(context, CALLS);
  const hasDefaultQueryFn = context.values.option(findDefaults(context, 'queries'), 'queryFn').values.length > 0;
  const read = readSignatures(context, calls, { hasDefaultQueryFn });
  const signatures = calls.map((found) => ({ found, signature: read(found) }));
  // With no sign of version 4, a lone argument that cannot be seen is the object that version 5 takes.
  const mayBeOld = parseInt(context.start ?? '5') < 5 || signatures.some(({ signature }) => signature?.members);
  for (const { found, signature } of signatures) {
    if (!mayBeOld && found.call.getArguments().length === 1) continue;
    if (found.certain && signature?.members) rewrite(context, found, signature.members);
    else if (signature) context.report(found.call, describe(found, signature));
  }
  for (const stray of findStrayCalls(context, calls)) {
    const signature = read(stray);
    if (signature?.members) context.report(stray.call, describe(stray, signature));
  }
  reportAssertions(context, CALLS);
  // Asked for its findings alone: the hooks that are handed on instead of called.
  context.usages.calls(['%RqHook', 'useMutation'], {
    module: MODULES,
    advice: 'Since version 5 it takes one object, and no key or function as an argument of its own.',
  });
});

function describe({ name, certain }: LibraryCall, { shape, doubt }: Signature): string {
  if (!certain) return `If this is ${name} of TanStack Query, pass it one object: ${shape}.`;
  return `${name} now takes one object, and ${doubt} If need be, write ${shape}.`;
}

/** The key and the function won over those in the options, so they go last wherever the options may hold their own. */
function rewrite(context: MigrationContext, { call, name }: LibraryCall, members: Member[]): void {
  const options = members.find(({ as }) => as === 'spread');
  const named = members.filter((member) => member !== options);
  const keys = named.flatMap(({ as }) => (typeof as === 'object' ? as.key : []));
  const literal = options && syntax.inner(options.argument);
  if (Node.isObjectLiteralExpression(literal) && keys.some((key) => literal.getProperty(key))) {
    const advice = `Merge the arguments, and drop the ${keys.join(' or ')} in these options, which was ignored.`;
    return context.report(call, `${name} now takes one object. ${advice}`);
  }
  const mayOverride = (key: string): boolean =>
    Node.isAsExpression(options!.argument) ||
    Object.values(context.usages.traceOptions(options!.argument, key)).some((places) => places.length > 0);
  mergeArguments(context.edit, call, options && keys.some(mayOverride) ? [options, ...named] : members);
}
