import type { MigrationContext } from 'depmigrate';
import type { Call } from '../common/call-options.js';

export const ASYNC = ['default', 'rimraf'];
const ALL = [...ASYNC, 'sync', 'rimrafSync', 'default.sync', 'rimraf.sync'];

/** The calls that remove a path. */
export function removals({ usages }: MigrationContext, advice: string): Call[] {
  return usages
    .calls(ALL, { interop: true, escapes: 'never', advice })
    .filter((call) => call.getArguments().length > 0);
}
