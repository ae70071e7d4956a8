import { groupBy } from '../../collections.js';
import { LEDGER_PATH } from '../../ledger/ledger.js';
import { formatDiff } from '../../tree/diff.js';
import type { FileChange } from '../../tree/tree.js';
import { type MigrationReport, type Report, type StepReport, notesOf } from '../report.js';
import { count, printable } from '../terminal.js';
import { guideOf } from './due-edits.js';
import type { Reporter } from './reporters.js';

/** A comment on GitHub holds 65,536 characters. Each list and the diff get a share of that. */
const SHARE = { steps: 8_000, migrations: 10_000, findings: 16_000, notes: 6_000, warnings: 3_000, diff: 20_000 };

/** A pull request comment. */
export const markdown: Reporter = ({ report, diff, command }, io) => {
  const sections = [
    '## depmigrate',
    headline(report, diff !== undefined),
    command && `To migrate, run ${code(command)} and commit the result.`,
    list('Steps', (report.steps ?? []).map(stepItem), SHARE.steps),
    migrationTable(report),
    list(
      'Findings',
      report.findings.map(({ path, line, column, message }) => `${code(`${path}:${line}:${column}`)} ${text(message)}`),
      SHARE.findings,
    ),
    list('Notes', notesOf(report).map(text), SHARE.notes),
    list('Warnings', report.warnings.map(text), SHARE.warnings),
    diffBlock(diff?.filter(({ path }) => path !== LEDGER_PATH) ?? []),
  ];
  io.stdout.write(`${sections.filter(Boolean).join('\n\n')}\n`);
};

/** A repeatable migration that has nothing to change asks nothing of anyone. */
function isDue({ status, repeatable, files }: MigrationReport): boolean {
  return status === 'due' && !(repeatable && files?.length === 0);
}

function headline({ migrations, files, findings, steps = [] }: Report, isPreview: boolean): string {
  const due = new Set(migrations.filter(isDue).map(({ id }) => id)).size;
  const changed = files.filter(({ path }) => path !== LEDGER_PATH).length;
  const parts = [
    steps.length > 0 && `${count(steps.length, 'step')}.`,
    due > 0 && `${count(due, 'migration')} due.`,
    changed > 0 && `${count(changed, 'file')} ${isPreview || due > 0 ? 'would change' : 'changed'}.`,
    findings.length > 0 && `${count(findings.length, 'finding')} to settle by hand.`,
  ];
  return parts.filter(Boolean).join(' ') || 'Nothing to do.';
}

function stepItem({ packages, blockers, failure, status }: StepReport): string {
  const versions = packages.map(
    ({ name, from, to }) => `${code(name)} ${text(to ? `${from} to ${to}` : 'is removed')}`,
  );
  const causes = [...blockers.map(({ message }) => message), ...(failure ? [failure.split('\n')[0]!] : [])];
  return [versions.join(', ') + (status ? `: ${status}` : ''), ...causes.map((cause) => `  - ${text(cause)}`)].join(
    '\n',
  );
}

/** The migrations that matter here: those that are due, changed a file or have a finding. */
function migrationTable({ migrations, findings }: Report): string | undefined {
  const shown = migrations.filter(
    (item) => isDue(item) || item.files?.length || findings.some(({ migration }) => migration === item.id),
  );
  const rows = [...groupBy(shown, ({ id, status }) => `${id} ${status}`).values()].map((same) => {
    const { id, description, status } = same[0]!;
    const guide = guideOf(same[0]!);
    const cells = [
      code(id),
      text(description) + (guide ? ` ([guide](${guide}))` : ''),
      status,
      same.flatMap(({ files }) => files ?? []).length,
    ];
    return `| ${cells.map((cell) => String(cell).replace(/(?<!\\)\|/g, '\\|')).join(' | ')} |`;
  });
  return rows.length > 0
    ? ['| Migration | Change | Status | Files |', '| --- | --- | --- | --- |', ...within(rows, SHARE.migrations)].join(
        '\n',
      )
    : undefined;
}

function list(title: string, items: string[], limit: number): string | undefined {
  return items.length > 0
    ? `### ${title}\n\n${within(
        items.map((item) => `- ${item}`),
        limit,
      ).join('\n')}`
    : undefined;
}

function diffBlock(diff: FileChange[]): string | undefined {
  if (diff.length === 0) return undefined;
  const body = within(formatDiff(diff).toString().trimEnd().split(/\r?\n/).map(printable), SHARE.diff).join('\n');
  const fence = '`'.repeat(Math.max(3, longestTicks(body) + 1));
  return `<details><summary>Diff</summary>\n\n${fence}diff\n${body}\n${fence}\n\n</details>`;
}

function within(lines: string[], limit: number): string[] {
  let length = 0;
  const kept = lines.filter((line) => (length += line.length + 1) <= limit);
  return kept.length === lines.length ? lines : [...kept, `\n… and ${count(lines.length - kept.length, 'more line')}.`];
}

function longestTicks(value: string): number {
  return (value.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

function code(value: string): string {
  const ticks = '`'.repeat(longestTicks(value) + 1);
  const pad = ticks.length > 1 ? ' ' : '';
  return ticks + pad + printable(value).replace(/\\(?=\|)/g, '\\u005c') + pad + ticks;
}

/** Marks are escaped. A host makes links of mentions, references and addresses even so, unless they are code. */
function text(value: string): string {
  return printable(value)
    .trim()
    .replace(/\S+/g, (word) =>
      /@|#\d|:\/\/|www\.|^\//i.test(word)
        ? code(word)
        : word.replace(/[\\`*_[\]<>&|~$!#]|^[-+]$|(?<=^\d+)[.)]$|(?<!:):(?=\w+:)/g, '\\$&'),
    );
}
