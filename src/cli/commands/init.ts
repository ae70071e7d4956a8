import type { CommandSpec } from '../command.js';
import { deliver, diffFor, isRealRun, writeChanges } from '../deliver.js';
import { type Flags, REPORTING, WRITING, withFlags } from '../flags.js';
import { reportFiles } from '../report.js';
import { count } from '../terminal.js';

export const init: CommandSpec = {
  name: 'init',
  define(command) {
    command.description("adopt the tool: record today's versions as the ledger's baselines");
    withFlags(command, ...WRITING, 'registry', ...REPORTING);
  },
  async run(command, io) {
    const flags = command.opts<Flags>();
    const { openProject, whileWriting } = await import('../open-project.js');
    return whileWriting(flags, io, async () => {
      const { tree, baselines, warnings } = (await import('../../run/adopt.js')).adopt(openProject(flags, io));
      const changes = tree.changes();
      await writeChanges(tree.root, changes, flags, io);
      const recorded = `${isRealRun(flags) ? 'Recorded' : 'Would record'} ${count(baselines, 'baseline')}: the code counts as written for these versions.`;
      const next = `Next: commit ${changes.map(({ path }) => path).join(' and ')}.`;
      const summary = changes.length > 0 ? [recorded, ...(isRealRun(flags) ? [next] : [])] : ['Nothing to do.'];
      const report = { migrations: [], files: reportFiles(changes), findings: [], warnings };
      await deliver({ report, diff: diffFor(changes, flags), summary }, flags, io);
      return 0 as const;
    });
  },
};
