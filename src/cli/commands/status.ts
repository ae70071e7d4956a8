import { groupBy } from '../../collections.js';
import type { Plan } from '../../plan/plan.js';
import type { CommandSpec } from '../command.js';
import { deliver } from '../deliver.js';
import { type Flags, REPORTING, SELECTING, withFlags } from '../flags.js';
import { reportStep } from '../report.js';
import { type Paint, count, paintFor, printable } from '../terminal.js';

export const status: CommandSpec = {
  name: 'status',
  define(command) {
    command.description('list each migration as applied, due or skipped, and why').argument('[package...]');
    withFlags(command, ...SELECTING, ...REPORTING);
  },
  async run(command, io) {
    const flags = command.opts<Flags>();
    const prepared = (await import('../open-project.js')).planFor(command.args, flags, io);
    const { coverageNotes } = await import('../notes.js');
    const { plan, repository } = prepared;
    if (!flags.json && (flags.reporter ?? 'text') === 'text')
      io.stdout.write(formatPlan(plan, await paintFor(io.stdout, io.env)));
    const due = plan.filter((step) => step.status === 'due').length;
    const summary = [
      due > 0 ? `${count(due, 'migration')} due. See the diff with: depmigrate --dry-run` : 'Nothing is due.',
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

const COLOURS = { applied: 'green', due: 'yellow', skipped: 'dim' } as const;

function formatPlan(plan: Plan, paint: Paint): string {
  return [...groupBy(plan, ({ site }) => site)]
    .map(([{ name, workspace, target }, steps]) => {
      const start = steps.find((step) => step.start)?.start;
      const versions = `target ${target.version} (${target.source})${start ? `, start ${start.version} (${start.source})` : ''}`;
      const lines = steps.map(
        ({ entry, status: state, reason }) =>
          `  ${paint(COLOURS[state], state.padEnd(7))} ${printable(`${entry.id}: ${entry.description}`)}\n          ${paint('dim', printable(reason))}\n`,
      );
      return `${paint('bold', printable(workspace === '.' ? name : `${name} in ${workspace}`))}: ${printable(versions)}\n${lines.join('')}`;
    })
    .join('\n');
}
