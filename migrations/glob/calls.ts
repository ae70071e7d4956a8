import type { MigrationContext } from 'depmigrate';
import { type Call, optionsOf } from '../common/call-options.js';
import { promisified } from '../common/promisify.js';

export const ASYNC = ['default', 'glob', 'default.glob', 'glob.glob'];
export const CLASS = ['Glob', 'default.Glob', 'glob.Glob'];
export const OLD_SYNC = ['sync', 'default.sync', 'glob.sync'];
const SYNC = [...OLD_SYNC, 'globSync', 'glob.globSync'];

/** The calls that search for a pattern. */
export function searches({ usages }: MigrationContext, advice: string): Call[] {
  return usages
    .calls([...ASYNC, ...SYNC, ...CLASS], { interop: true, escapes: 'never', advice })
    .filter((call) => call.getArguments().length > 0);
}

/** The searches that can have been written for glob 8, where only a callback or `promisify` gave matches later. */
export function oldSearches(context: MigrationContext, advice: string): Call[] {
  const { usages } = context;
  const options = { interop: true, escapes: 'never', advice } as const;
  const from = promisified(context, ASYNC);
  return [
    ...usages.calls(OLD_SYNC, options),
    ...usages.calls([...ASYNC, ...CLASS], options).filter((call) => hasCallback(context, call)),
    ...(from.length > 0 ? usages.calls('', { ...options, from }) : []),
  ].filter((call) => call.getArguments().length > 0);
}

export function hasCallback(context: MigrationContext, call: Call): boolean {
  return call.getArguments().length > (optionsOf(context, call) ? 2 : 1);
}
