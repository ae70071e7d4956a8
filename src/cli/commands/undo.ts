import type { CommandSpec } from '../command.js';
import { deliver, diffFor, isRealRun, uninterrupted, writeChanges } from '../deliver.js';
import { type Flags, REPORTING, WRITING, withFlags } from '../flags.js';
import { reportFiles } from '../report.js';
import { count } from '../terminal.js';

export const undo: CommandSpec = {
  name: 'undo',
  define(command) {
    command.description('take the last run back');
    withFlags(command, ...WRITING, ...REPORTING);
  },
  async run(command, io) {
    const flags = command.opts<Flags>();
    const { whileWriting } = await import('../open-project.js');
    const { planUndo } = await import('../../tree/undo.js');
    const { commitChanges } = await import('../../tree/commit.js');
    return whileWriting(flags, io, async (root, recovered) => {
      // A run that died was the last run, and recovery has taken it back. The one before it is not meant.
      const isTakenBack = recovered?.outcome === 'taken back' && !recovered.journal.isUndo;
      const planned = isTakenBack ? undefined : planUndo(root);
      const changes = planned?.changes ?? [];
      if (planned && isRealRun(flags)) await uninterrupted(() => commitChanges(root, changes, planned.run), io);
      else await writeChanges(root, changes, flags, io);
      const restored = `${isRealRun(flags) ? 'Restored' : 'Would restore'} ${count(changes.length, 'file')}.`;
      const needsInstall =
        isRealRun(flags) &&
        changes.some(({ path }) => /(^|\/)(package\.json|pnpm-workspace\.yaml)$|lock(\.json|\.yaml)?$/.test(path));
      const summary = planned
        ? [restored, ...(needsInstall ? ['Next: install, so that node_modules matches the manifests again.'] : [])]
        : [isTakenBack ? 'Nothing more to undo.' : 'Nothing to undo.'];
      const report = { migrations: [], files: reportFiles(changes), findings: [], warnings: [] };
      await deliver({ report, diff: diffFor(changes, flags), summary }, flags, io);
      return 0 as const;
    });
  },
};
