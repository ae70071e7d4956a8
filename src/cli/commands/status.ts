import type { CommandSpec } from '../command.js';
import { deliver, isText } from '../deliver.js';
import { type Flags, REPORTING, SELECTING, commandLine, withFlags } from '../flags.js';
import { reportStep } from '../report.js';
import { count, paintFor } from '../terminal.js';

export const status: CommandSpec = {
  name: 'status',
  define(command) {
    command.description('list each migration as applied, due or skipped, and why').argument('[package...]');
    withFlags(command, ...SELECTING, ...REPORTING);
  },
  async run(command, io) {
    const flags = command.opts<Flags>();
    const prepared = (await import('../open-project.js')).planFor(command.args, flags, io);
    const [{ coverageNotes }, { formatPlan }] = [await import('../notes.js'), await import('../format-plan.js')];
    const { plan, repository } = prepared;
    if (isText(flags)) io.stdout.write(formatPlan(plan, await paintFor(io.stdout, io.env)));
    const due = new Set(plan.filter((step) => step.status === 'due').map(({ entry }) => entry.id)).size;
    const summary = [
      due > 0
        ? `${count(due, 'migration')} due. See the diff with: ${commandLine(command.args, flags)} --dry-run`
        : 'Nothing is due.',
      ...coverageNotes(prepared),
    ];
    await deliver(
      { report: { migrations: plan.map(reportStep), files: [], findings: [], warnings: repository.warnings }, summary },
      flags,
      io,
    );
    return 0;
  },
};
