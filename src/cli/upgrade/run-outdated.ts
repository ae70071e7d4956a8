import { placeFindings } from '../../engine/findings.js';
import { checkName } from '../../managers/package-name.js';
import type { UpgradeStep } from '../../upgrade/step.js';
import { concernFindings } from '../../upgrade/step-findings.js';
import { listSteps } from '../../upgrade/step-order.js';
import { deliver, isText } from '../deliver.js';
import type { Flags } from '../flags.js';
import { openProject } from '../open-project.js';
import type { StepReport } from '../report.js';
import { type Io, type Paint, count, paintFor, printable, progressLine } from '../terminal.js';
import { openSituation, surveyNames } from './open-situation.js';
import { crossedEntries, entriesAhead, reportUpgradeStep, showsOnlyFindings } from './report-steps.js';

/** Lists the steps to the newest majors. */
export async function runOutdated(packages: string[], flags: Flags, io: Io): Promise<void> {
  packages.forEach(checkName);
  const specs = packages.map((name) => ({ name }));
  const { situation } = await openSituation(openProject(flags, io), { specs, flags, io });
  const { repository } = situation;
  const { names, heldBack } = surveyNames(situation, specs);
  const steps = await listSteps(situation, names);
  const reports = await Promise.all(
    steps.map(async (step) => reportUpgradeStep(step, crossedEntries(await entriesAhead(situation, step), step))),
  );
  progressLine(io).clear();
  // The text has each concern under its step.
  const concerns = isText(flags)
    ? []
    : steps.flatMap((step) => step.concerns).filter(({ isBlocker }) => !isBlocker || showsOnlyFindings(flags));
  if (isText(flags) && steps.length > 0)
    io.stdout.write(formatSteps(steps, reports, await paintFor(io.stdout, io.env)));
  const blocked = reports.filter(({ blockers }) => blockers.length > 0).length;
  const summary =
    steps.length === 0
      ? [heldBack.length > 0 ? 'No step can be taken.' : 'Everything is on its newest major.']
      : [
          `${count(steps.length, 'step')} to the newest majors${blocked > 0 ? `, ${blocked} of them blocked` : ''}.`,
          'Take one with "depmigrate upgrade <package>", or all with "depmigrate upgrade --all --commit --test <command>".',
        ];
  const findings = placeFindings(concernFindings(repository, concerns), () => undefined);
  const report = {
    migrations: [],
    files: [],
    findings,
    warnings: [...repository.warnings, ...(isText(flags) ? [] : heldBack)],
    steps: reports,
  };
  await deliver({ report, summary: [...(isText(flags) ? heldBack : []), ...summary] }, flags, io);
}

/** A table like that of `npm outdated`, with what there is to say of each step below its packages. */
function formatSteps(steps: UpgradeStep[], reports: StepReport[], paint: Paint): string {
  const heading = ['Step', 'Package', 'Current', 'Target'];
  const rowsOf = ({ packages }: StepReport, index: number): string[][] =>
    packages.map(({ name, from, to }, row) =>
      [row === 0 ? String(index + 1) : '', name, from, to || 'removed'].map(printable),
    );
  const widths = heading.map((_, column) =>
    Math.max(...[heading, ...reports.flatMap(rowsOf)].map((row) => row[column]!.length)),
  );
  const align = (row: string[]): string => row.map((cell, column) => cell.padEnd(widths[column]!)).join('  ');
  const blocks = reports.map((report, index) => {
    const { packages, migrations, notes, docs } = report;
    const { moves, concerns } = steps[index]!;
    const have = migrations.length > 0 ? count(migrations.length, 'migration') : 'no migrations';
    const rows = rowsOf(report, index).map((row, at) => {
      const remarks = [
        ...(at === 0 ? [have] : []),
        ...(moves[at]!.kind === 'asked' && packages[at]!.name === moves[at]!.direct.name ? [] : [packages[at]!.reason]),
      ];
      return `${at === 0 ? paint('bold', align(row)) : align(row)}  ${paint('dim', printable(remarks.join('; ')))}`;
    });
    const remarks = [
      ...concerns.map(
        ({ isBlocker, message }) =>
          `${isBlocker ? paint('red', 'blocked:') : paint('yellow', 'warning:')} ${printable(message)}`,
      ),
      ...notes.map((note) => `note: ${printable(note)}`),
      ...docs.map((address) => paint('dim', `guide: ${printable(address)}`)),
    ];
    return [...rows, ...remarks.map((remark) => ' '.repeat(widths[0]! + 4) + remark)];
  });
  return `${[paint('bold', align(heading).trimEnd()), ...blocks.flat()].join('\n')}\n\n`;
}
