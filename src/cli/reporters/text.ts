import { groupBy } from '../../collections.js';
import { LEDGER_PATH } from '../../ledger/ledger.js';
import { type Report, notesOf } from '../report.js';
import { type Colour, type Paint, paintFor, printable } from '../terminal.js';
import type { Reporter } from './reporters.js';

/** The diff if one is wanted, else the changed files; then findings and notes, which keep off standard output while a diff is on it. */
export const text: Reporter = async ({ report, diff }, io) => {
  const paint = await paintFor(io.stdout, io.env);
  if (diff && diff.length > 0) {
    // The ledger's lines are long and many, and would push the edits off the screen.
    const shown = io.stdout.isTTY ? diff.filter(({ path }) => path !== LEDGER_PATH) : diff;
    const bytes = (await import('../../tree/diff.js')).formatDiff(shown);
    const isForReading = io.stdout.isTTY || paint('red', '-') !== '-';
    io.stdout.write(isForReading ? colourDiff(bytes.toString(), paint) : bytes);
    if (shown.length < diff.length)
      io.stdout.write(`${paint('dim', `${LEDGER_PATH} changes too. A pipe or --patch gets the whole diff.`)}\n`);
  } else if (!diff && report.files.length > 0) {
    io.stdout.write(report.files.map(({ path, change }) => `${paint('dim', change)} ${printable(path)}\n`).join(''));
  }
  const output = diff ? io.stderr : io.stdout;
  if (report.findings.length > 0) output.write(formatFindings(report, await paintFor(output, io.env), output.isTTY));
  const notes = notesOf(report).map((note) => `  ${printable(note)}\n`);
  if (notes.length > 0)
    output.write(`${report.findings.length > 0 ? '' : '\n'}Notes, on what no edit can settle:\n${notes.join('')}\n`);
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

/** On a terminal, a message that holds for several places is given once. Elsewhere each line stands alone. */
function formatFindings({ findings, migrations }: Report, paint: Paint, isTerminal = false): string {
  const blocks = [...groupBy(findings, ({ migration }) => migration)].map(([id, group]) => {
    const docs = migrations.find((migration) => migration.id === id)?.docs;
    const lines = [...groupBy(group, (finding) => (isTerminal ? finding.message : finding)).values()].flatMap((same) =>
      same.map(({ path, line, column, message }, index) => {
        const place = paint('cyan', `${printable(path)}:${line}:${column}`);
        return `  ${place} ${index === 0 ? printable(message) : paint('dim', 'The same.')}\n`;
      }),
    );
    return `\n${paint('bold', printable(id))}${docs ? ` ${paint('dim', printable(docs))}` : ''}\n${lines.join('')}`;
  });
  return `${blocks.join('')}\n`;
}
