import type { Plan, Step } from '../../plan/plan.js';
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
    const [{ SEE_OUTDATED, behindNotes, coverageNotes }, { formatPlan }] = [
      await import('../notes.js'),
      await import('../format-plan.js'),
    ];
    const { plan, repository } = prepared;
    if (isText(flags)) io.stdout.write(formatPlan(plan, await paintFor(io.stdout, io.env)));
    const verdict = verdictOn(plan, commandLine(command.args, flags));
    const isSettled =
      command.args.length === 0 && plan.every(({ status, entry }) => status !== 'due' || isUnsure(entry));
    const [behind = SEE_OUTDATED] = behindNotes(prepared);
    const summary = [
      ...(verdict.length > 0 ? verdict : ['Nothing is due.']),
      ...coverageNotes(prepared),
      ...(isSettled ? [behind] : []),
    ];
    await deliver(
      { report: { migrations: plan.map(reportStep), files: [], findings: [], warnings: repository.warnings }, summary },
      flags,
      io,
    );
    return 0;
  },
};

/** A built-in migration that is repeatable runs on any project that has its package. Only the code tells whether it is needed. */
function isUnsure({ repeatable, registry }: Step['entry']): boolean {
  return repeatable && registry.origin === 'built-in';
}

function verdictOn(plan: Plan, commandLine: string): string[] {
  const entries = [...new Set(plan.filter((step) => step.status === 'due').map(({ entry }) => entry))];
  const unsure = entries.filter(isUnsure).length;
  const due = entries.length - unsure;
  return [
    ...(due > 0 ? [`${count(due, 'migration')} due. See the diff with: ${commandLine} --dry-run`] : []),
    ...(unsure > 0 ? [`Whether any code needs ${count(unsure, 'repeatable migration')}, depmigrate check tells.`] : []),
  ];
}
