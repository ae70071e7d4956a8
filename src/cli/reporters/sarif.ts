import { notesOf } from '../report.js';
import { printable } from '../terminal.js';
import { dueEdits, guideOf, pathInRepository, unrecorded } from './due-edits.js';
import { toJson } from './json.js';
import type { Reporter } from './reporters.js';

/** SARIF 2.1.0, for code scanning: a rule for each migration, an error for each due edit, a warning for each finding. */
export const sarif: Reporter = ({ report, diff = [], cwd }, io) => {
  const fileOf = pathInRepository(cwd);
  const result = (
    ruleId: string,
    level: string,
    message: string,
    { path, ...region }: { path: string; startLine: number; startColumn?: number; endLine?: number },
  ) => ({
    ruleId,
    level,
    message: { text: plain(message) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: fileOf(path).split('/').map(encodeURIComponent).join('/') },
          region,
        },
      },
    ],
  });
  const results = [
    ...dueEdits(diff, report).map(({ path, line, endLine, message, migration }) =>
      result(migration?.id ?? 'depmigrate', 'error', message, { path, startLine: line, endLine }),
    ),
    ...unrecorded(report).map(({ id }) =>
      result(id, 'error', 'This migration is due, and not in the ledger.', { path: 'package.json', startLine: 1 }),
    ),
    ...report.findings.map(({ path, line, column, message, migration }) =>
      result(migration, 'warning', message, { path, startLine: line, startColumn: column }),
    ),
  ];
  const rules = [...new Set(results.map(({ ruleId }) => ruleId))].map((id) => {
    const migration = report.migrations.find((other) => other.id === id);
    return {
      id,
      shortDescription: { text: plain(migration?.description ?? id) },
      helpUri: migration && guideOf(migration),
    };
  });
  const toolExecutionNotifications = [
    ...report.warnings.map((warning) => ({ level: 'warning', message: { text: plain(warning) } })),
    ...notesOf(report).map((note) => ({ level: 'note', message: { text: plain(note) } })),
  ];
  const run = {
    tool: { driver: { name: 'depmigrate', rules } },
    columnKind: 'utf16CodeUnits',
    invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
    results,
  };
  io.stdout.write(toJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }));
};

/** In a SARIF message, square brackets make a link and braces a placeholder. */
function plain(message: string): string {
  return message.split('\n').map(printable).join('\n').replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');
}
