import type { Impact } from '../../surface/impact/find-impact.js';
import type { Comparison } from '../../surface/releases/comparisons.js';
import type { CommandSpec } from '../command.js';
import { deliver } from '../deliver.js';
import { type Flags, REPORTING, withFlags } from '../flags.js';
import { reportStep } from '../report.js';
import { count, progressLine } from '../terminal.js';

export const impact: CommandSpec = {
  name: 'impact',
  define(command) {
    command.description("list the places that a package's API changes break; needs no registry").argument('<package>');
    withFlags(command, 'from', 'to', 'registry', 'include', 'exclude', ...REPORTING);
  },
  async run(command, io) {
    const flags = command.opts<Flags>();
    const name = command.args[0]!;
    const { context, question, request } = (await import('../open-releases.js')).openReleases(name, flags, io);
    const comparisons = await (
      await import('../../surface/releases/comparisons.js')
    ).findComparisons(context, question);
    const impacts: Impact[] = [];
    for (const comparison of comparisons) {
      const { findImpact } = await import('../../surface/impact/find-impact.js');
      impacts.push(await findImpact({ context, comparison, request, entries: question.entries }));
    }
    progressLine(io).clear();
    const report = {
      migrations: impacts.flatMap(({ plan }) => plan.map(reportStep)),
      files: [],
      findings: impacts.flatMap(({ findings }) => findings),
      warnings: context.repository.warnings,
      comparisons: comparisons.map(({ from, to, workspaces }) => ({
        package: to.name,
        from: from.version,
        to: to.version,
        workspaces,
      })),
    };
    const summary =
      comparisons.length === 0
        ? [`${name} is at its latest version. To see what an earlier upgrade broke, pass --from.`]
        : [
            ...comparisons.flatMap((comparison, index) =>
              summarize(comparison, impacts[index]!, { ...flags, isOneOfSeveral: comparisons.length > 1 }),
            ),
            'Types cannot show changed defaults or behaviour: read the changelog too.',
          ];
    await deliver({ report, summary }, flags, io);
    return 0;
  },
};

function summarize(
  { from, to, names, workspaces }: Comparison,
  impact: Impact,
  given: Flags & { isOneOfSeveral: boolean },
): string[] {
  const { findings, users } = impact;
  const breaking = findings.filter(({ kind }) => kind !== 'deprecated' && kind !== 'unknown');
  const amountOf = (wanted: string): number => findings.filter(({ kind }) => kind === wanted).length;
  const files = new Set(breaking.map(({ path }) => path)).size;
  const fixable = breaking.filter((finding) => finding.fixable).length;
  const parts = [
    breaking.length > 0
      ? `${count(breaking.length, 'place')} to change in ${count(files, 'file')}`
      : `no break found in the ${count(users, 'file')} that ${users === 1 ? 'imports' : 'import'} it`,
    amountOf('unknown') > 0 && `${amountOf('unknown')} to check`,
    amountOf('deprecated') > 0 && `${amountOf('deprecated')} newly deprecated`,
  ];
  const where = given.isOneOfSeveral ? ` in ${workspaces.join(', ')}` : '';
  const advice =
    fixable > 0
      ? `Migrations fix ${fixable} of them. See how with: depmigrate ${names[0]} --from ${from.version} --to ${to.version} --dry-run`
      : `No migration fixes them. Start one with: depmigrate draft ${names[0]} --from ${given.from ?? from.version} --to ${given.to ?? to.version}`;
  return [
    `${names[0]} ${from.version} to ${to.version}${where}: ${parts.filter(Boolean).join(', ')}.`,
    ...(breaking.length > 0 ? [advice] : []),
  ];
}
