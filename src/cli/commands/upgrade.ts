import type { CommandSpec } from '../command.js';
import { type Flags, REPORTING, WRITING, withFlags } from '../flags.js';

export const upgrade: CommandSpec = {
  name: 'upgrade',
  define(command) {
    command.description('bump a package, install it and migrate').argument('<package[@range]>');
    const selecting = ['from', 'only', 'skip', 'optional', 'registry', 'include', 'exclude', 'option'] as const;
    withFlags(command, ...WRITING, ...selecting, 'verify', 'format', ...REPORTING);
  },
  async run(command, io) {
    const flags = command.opts<Flags>();
    const [{ whileWriting }, { runUpgrade }] = [await import('../open-project.js'), await import('../run-upgrade.js')];
    return whileWriting(flags, io, () => runUpgrade(command.args[0]!, flags, io));
  },
};
