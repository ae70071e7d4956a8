import { createHash } from 'node:crypto';
import { formatDiff } from '../../tree/diff.js';
import { notesOf } from '../report.js';
import { printable } from '../terminal.js';
import { dueEdits, pathInRepository, unrecorded } from './due-edits.js';
import type { Reporter } from './reporters.js';

/** Workflow commands for GitHub Actions: an error at each due edit, a warning at each finding, and the diff in a group. */
export const github: Reporter = ({ report, diff = [], cwd }, io) => {
  const fileOf = pathInRepository(cwd);
  const lines = [
    ...dueEdits(diff, report).map(({ path, line, endLine, message, migration }) =>
      command('error', { file: fileOf(path), line, endLine, title: migration?.id ?? 'depmigrate' }, message),
    ),
    ...unrecorded(report).map(({ id, description }) =>
      command(
        'error',
        { file: fileOf('package.json'), title: id },
        `This migration is due, and not in the ledger: ${description}`,
      ),
    ),
    ...report.findings.map(({ path, line, column, message, migration }) =>
      command('warning', { file: fileOf(path), line, col: column, title: migration }, message),
    ),
    ...report.warnings.map((warning) => command('warning', { title: 'depmigrate' }, warning)),
    ...notesOf(report).map((note) => command('notice', { title: 'depmigrate' }, note)),
  ];
  if (diff.length > 0) {
    const text = formatDiff(diff)
      .toString()
      .replace(/\r?\n$/, '')
      .split(/\r?\n/)
      .map(printable)
      .join('\n');
    // No text can hold its own digest, so no line of the diff can turn commands back on.
    const token = createHash('sha256').update(text).digest('hex');
    lines.push('::group::Diff', `::stop-commands::${token}`, text, `::${token}::`, '::endgroup::');
  }
  io.stdout.write(lines.map((line) => `${line}\n`).join(''));
};

function command(level: string, properties: Record<string, string | number>, message: string): string {
  const list = Object.entries(properties).map(
    ([key, value]) => `${key}=${escape(String(value)).replace(/[:,]/g, encodeURIComponent)}`,
  );
  return `::${level} ${list.join(',')}::${escape(message)}`;
}

function escape(text: string): string {
  return text
    .split('\n')
    .map((line) => printable(line).replaceAll('%', '%25'))
    .join('%0A');
}
