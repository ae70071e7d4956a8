import type { MigrationContext } from 'depmigrate';
import type { Call } from '../common/call-options.js';

export const ASYNC = ['default', 'rimraf'];
/** The functions that rimraf 3 had. */
export const OLD = ['default', 'sync', 'default.sync'];
const ALL = [...OLD, 'rimraf', 'rimrafSync', 'rimraf.sync'];

/** The calls that remove a path. */
export function removals({ usages }: MigrationContext, advice: string, paths = ALL): Call[] {
  return usages
    .calls(paths, { interop: true, escapes: 'never', advice })
    .filter((call) => call.getArguments().length > 0);
}
