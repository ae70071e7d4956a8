import type { CommandSpec } from '../command.js';
import { type Flags, REPORTING, RUNNING, SELECTING, WRITING, withFlags } from '../flags.js';
import { progressLine } from '../terminal.js';

export const run: CommandSpec = {
  name: 'run',
  define(command) {
    command.description('migrate the named packages, or all with something due (the default)').argument('[package...]');
    withFlags(command, ...WRITING, ...SELECTING, ...RUNNING, ...REPORTING);
  },
  async run(command, io) {
    const flags = command.opts<Flags>();
    const prepared = (await import('../open-project.js')).planFor(command.args, flags, io);
    const result = await (await import('../../run/run-plan.js')).runPlan(prepared);
    progressLine(io).clear();
    await (await import('../conclude-run.js')).concludeRun(result, flags, io);
    return 0;
  },
};
