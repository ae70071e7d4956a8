import { Option } from 'commander';
import type { CommandSpec } from '../command.js';
import { type Flags, cwdOf, toRequest, withFlags } from '../flags.js';
import { type Paint, count, paintFor, printable } from '../terminal.js';

const COLOURS = { passed: 'green', updated: 'yellow', failed: 'red' } as const;

export const test: CommandSpec = {
  name: 'test',
  define(command) {
    command.description("run the cases of the project's own migrations").argument('[package...]');
    command.addOption(new Option('--update', 'rewrite what the cases expect'));
    withFlags(command, 'only', 'registry', 'cwd');
    command.options.find(({ long }) => long === '--registry')!.description = 'test this registry instead (repeatable)';
  },
  async run(command, io) {
    const flags = command.opts<Flags & { update?: boolean }>();
    const source = (await import('../open-project.js')).openProject(flags, io);
    const { selectCases } = await import('../../testing/select-cases.js');
    const { runCase } = await import('../../testing/run-case.js');
    const { cases, warnings } = selectCases(source, cwdOf(flags, io), toRequest(command.args, flags, io));
    const [paint, paintError] = [await paintFor(io.stdout, io.env), await paintFor(io.stderr, io.env)];
    const totals = { passed: 0, updated: 0, failed: 0 };
    for (const [index, golden] of cases.entries()) {
      if (golden.entry !== cases[index - 1]?.entry) io.stdout.write(`${paint('bold', printable(golden.entry.id))}\n`);
      const outcome = await runCase(golden, { update: flags.update === true });
      totals[outcome.status]++;
      io.stdout.write(`  ${paint(COLOURS[outcome.status], outcome.status.padEnd(7))} ${printable(golden.name)}\n`);
      if (outcome.status === 'failed') io.stdout.write(formatProblem(outcome.problem, paint));
    }
    for (const warning of warnings) io.stderr.write(`${paintError('yellow', 'warning:')} ${printable(warning)}\n`);
    const parts = Object.entries(totals).flatMap(([status, total]) => (total > 0 ? `${total} ${status}` : []));
    io.stderr.write(`${count(cases.length, 'case')}: ${parts.join(', ')}.\n`);
    if (totals.updated > 0) io.stderr.write('Next: read what was written before you commit it.\n');
    if (totals.failed > 0 && !flags.update)
      io.stderr.write('Where a result is right, --update makes it the expected one.\n');
    return totals.failed > 0 ? 1 : 0;
  },
};

/** Control characters show, so that a difference in line ends can be seen. */
function formatProblem(problem: string, paint: Paint): string {
  return problem.replace(/([^\n]*)\n/g, (_, line: string) => {
    if (line.startsWith('diff --git ')) return '';
    const text = printable(line);
    return `    ${line.startsWith('+') ? paint('green', text) : line.startsWith('-') ? paint('red', text) : text}\n`;
  });
}
