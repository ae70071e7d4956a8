import { groupBy } from '../collections.js';
import type { Plan, Step } from '../plan/plan.js';
import { type Paint, printable } from './terminal.js';

const COLOURS = { applied: 'green', due: 'yellow', skipped: 'dim' } as const;

/** The text of `status`: a block for each package, which the workspaces that have the same to say share. */
export function formatPlan(plan: Plan, paint: Paint): string {
  const blocks = [...groupBy(plan, ({ site }) => site)].map(([site, steps]) => ({
    site,
    text: `${printable(formatVersions(steps))}\n${formatSteps(steps, paint)}`,
  }));
  return [...groupBy(blocks, ({ site, text }) => `${site.name} ${text}`).values()]
    .map((same) => {
      const { site, text } = same[0]!;
      const workspaces = same.map((block) => block.site.workspace).join(', ');
      return `${paint('bold', printable(workspaces === '.' ? site.name : `${site.name} in ${workspaces}`))}: ${text}`;
    })
    .join('\n');
}

function formatVersions(steps: Step[]): string {
  const { target, workspace } = steps[0]!.site;
  // The heading names the workspace, so a file in it needs no more than its name.
  const source = target.source.startsWith(`${workspace}/`)
    ? `its ${target.source.slice(workspace.length + 1)}`
    : target.source;
  const start = steps.find((step) => step.start)?.start;
  return `target ${target.version} (${source})${start ? `, start ${start.version} (${start.source})` : ''}`;
}

/** Each reason once, above the migrations that it holds for. */
function formatSteps(steps: Step[], paint: Paint): string {
  return [...groupBy(steps, ({ reason }) => reason)]
    .flatMap(([reason, same]) => [
      `  ${printable(reason)}:\n`,
      ...same.map(
        ({ entry, status }) =>
          `    ${paint(COLOURS[status], status.padEnd(7))} ${printable(entry.id)}: ${paint('dim', printable(entry.description))}\n`,
      ),
    ])
    .join('');
}
