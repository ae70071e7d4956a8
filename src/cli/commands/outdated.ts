import type { CommandSpec } from '../command.js';
import { type Flags, REPORTING, withFlags } from '../flags.js';

export const outdated: CommandSpec = {
  name: 'outdated',
  define(command) {
    command.description('list the steps to the newest majors, in a workable order').argument('[package...]');
    withFlags(command, 'registry', ...REPORTING);
  },
  async run(command, io) {
    await (await import('../upgrade/run-outdated.js')).runOutdated(command.args, command.opts<Flags>(), io);
    return 0;
  },
};
