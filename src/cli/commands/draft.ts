import type { CommandSpec } from '../command.js';
import { type Flags, REPORTING, WRITING, withFlags } from '../flags.js';

export const draft: CommandSpec = {
  name: 'draft',
  define(command) {
    command.description("write a registry entry from a package's API changes, for review").argument('<package>');
    withFlags(command, 'from', 'to', ...WRITING, ...REPORTING);
  },
  async run(command, io) {
    const flags = command.opts<Flags>();
    const [{ whileWriting }, { runDraft }] = [await import('../open-project.js'), await import('../run-draft.js')];
    await whileWriting(flags, io, () => runDraft(command.args[0]!, flags, io));
    return 0;
  },
};
