import type { CommandSpec } from '../command.js';
import { type Flags, REPORTING, WRITING, toRequest, withFlags } from '../flags.js';

export const resolve: CommandSpec = {
  name: 'resolve',
  define(command) {
    command.description('settle the merge or rebase conflicts that a migration caused').argument('[package...]');
    withFlags(command, ...WRITING, 'registry', ...REPORTING);
  },
  async run(command, io) {
    const flags = command.opts<Flags>();
    const { openProject, whileWriting } = await import('../open-project.js');
    const { resolveConflicts } = await import('../../resolve/resolve.js');
    const { concludeResolve } = await import('../conclude-resolve.js');
    return whileWriting(flags, io, async () =>
      concludeResolve(await resolveConflicts(openProject(flags, io), toRequest(command.args, flags, io)), flags, io),
    );
  },
};
