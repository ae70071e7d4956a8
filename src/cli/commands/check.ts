import type { CommandSpec } from '../command.js';
import { type Flags, REPORTING, RUNNING, SELECTING, withFlags } from '../flags.js';
import { progressLine } from '../terminal.js';

export const check: CommandSpec = {
  name: 'check',
  define(command) {
    command
      .description('write nothing, and fail if a run would change the code')
      .argument('[package...]')
      .option('--strict', 'fail on findings too');
    withFlags(command, ...SELECTING, ...RUNNING, ...REPORTING);
  },
  async run(command, io) {
    const flags = command.opts<Flags & { strict?: boolean }>();
    const prepared = (await import('../open-project.js')).planFor(command.args, flags, io, { mayAsk: false });
    const ran = await (await import('../../run/run-plan.js')).runPlan(prepared);
    const verified = flags.verify ? await (await import('../verify-run.js')).verifyRun(ran, io) : undefined;
    progressLine(io).clear();
    return (await import('../conclude-check.js')).concludeCheck(verified?.result ?? ran, flags, io);
  },
};
