import { groupBy } from '../../collections.js';
import { type Colour, type Paint, paintFor, printable } from '../terminal.js';
import type { Report } from '../report.js';
import type { Reporter } from './reporters.js';

/** The diff if one is wanted, else the changed files; then the findings, which keep off standard output while a diff is on it. */
export const text: Reporter = async ({ report, diff }, io) => {
  const paint = await paintFor(io.stdout, io.env);
  if (diff && diff.length > 0) {
    const bytes = (await import('../../tree/diff.js')).formatDiff(diff);
    const isForReading = io.stdout.isTTY || paint('red', '-') !== '-';
    io.stdout.write(isForReading ? colourDiff(bytes.toString(), paint) : bytes);
  } else if (!diff && report.files.length > 0) {
    io.stdout.write(report.files.map(({ path, change }) => `${paint('dim', change)} ${printable(path)}\n`).join(''));
  }
  const output = diff ? io.stderr : io.stdout;
  if (report.findings.length > 0) output.write(formatFindings(report, await paintFor(output, io.env)));
};

function colourDiff(diff: string, paint: Paint): string {
  let isInHunk = false;
  return diff.replace(/([^\n]*?)\r?\n/g, (_, line: string) => {
    isInHunk = line.startsWith('@@') || (isInHunk && !line.startsWith('diff --git'));
    const colour = isInHunk
      ? ({ '@': 'cyan', '+': 'green', '-': 'red' } as Record<string, Colour>)[line[0] ?? '']
      : 'bold';
    return `${colour ? paint(colour, printable(line)) : printable(line)}\n`;
  });
}

function formatFindings({ findings, migrations }: Report, paint: Paint): string {
  return (
    [...groupBy(findings, ({ migration }) => migration)]
      .map(([id, group]) => {
        const docs = migrations.find((migration) => migration.id === id)?.docs;
        const lines = group.map(
          ({ path, line, column, message }) =>
            `  ${paint('cyan', `${printable(path)}:${line}:${column}`)} ${printable(message)}\n`,
        );
        return `\n${paint('bold', printable(id))}${docs ? ` ${paint('dim', printable(docs))}` : ''}\n${lines.join('')}`;
      })
      .join('') + '\n'
  );
}
