import type { MigrationContext } from 'depmigrate';
import type { Call } from '../shared/call-options.js';

export const ASYNC = ['default', 'glob', 'default.glob', 'glob.glob'];
export const CLASS = ['Glob', 'default.Glob', 'glob.Glob'];
const SYNC = ['sync', 'globSync', 'default.sync', 'glob.sync', 'glob.globSync'];

/** The calls that search for a pattern. */
export function searches({ usages }: MigrationContext, advice: string): Call[] {
  return usages
    .calls([...ASYNC, ...SYNC, ...CLASS], { interop: true, escapes: 'never', advice })
    .filter((call) => call.getArguments().length > 0);
}
