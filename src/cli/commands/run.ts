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
    const { planFor, whileWriting } = await import('../open-project.js');
    return whileWriting(flags, io, async () => {
      const ran = await (await import('../../run/run-plan.js')).runPlan(planFor(command.args, flags, io));
      const verifying = flags.verify ? await import('../verify-run.js') : undefined;
      const { result, isSound } = (await verifying?.verifyRun(ran, io)) ?? { result: ran, isSound: true };
      progressLine(io).clear();
      if (isSound) await (await import('../conclude-run.js')).concludeRun(result, flags, io);
      else await verifying!.refuseRun(result, flags, io);
      return isSound ? 0 : 1;
    });
  },
};
