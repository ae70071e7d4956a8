import { openCheckout } from '../../git/checkout.js';
import { LEDGER_PATH } from '../../ledger/ledger.js';
import { compare, splitLines } from '../../tree/compare.js';
import { decode } from '../../tree/encoding.js';
import { type FileChange, kindOf } from '../../tree/tree.js';
import { findRoot } from '../../workspace/find-root.js';
import type { MigrationReport, Report } from '../report.js';

/** A stretch of a file on disk that a run would change. */
export interface DueEdit {
  path: string;
  line: number;
  endLine: number;
  message: string;
  /** The first migration that changes the file. */
  migration?: MigrationReport;
}

const MAX_SHOWN_LINES = 20;

export function dueEdits(diff: FileChange[], { migrations }: Report): DueEdit[] {
  return diff
    .filter(({ path }) => path !== LEDGER_PATH)
    .flatMap((change) => {
      const { path, before, after } = change;
      const migration = migrations.find(({ files }) => files?.includes(path));
      const whole = { path, migration, line: 1, endLine: 1, message: `A migration would ${kindOf(change)} this file.` };
      if (!before || !after || before.content.equals(after.content)) return whole;
      const [old, next] = [before, after].map(({ content }) => splitLines(decode(content).text)) as [
        string[],
        string[],
      ];
      return compare(old, next).map(({ start, end, newStart, newEnd }) => {
        const lines = next.slice(newStart, newEnd).map((line) => line.trimEnd());
        const shown = [...lines.slice(0, MAX_SHOWN_LINES), ...(lines.length > MAX_SHOWN_LINES ? ['…'] : [])].join('\n');
        const verb = end === start ? 'add' : 'change this to';
        const line = Math.max(1, Math.min(start + 1, old.length));
        return {
          ...whole,
          line,
          endLine: Math.max(line, end),
          message: lines.length > 0 ? `A migration would ${verb}:\n${shown}` : 'A migration would remove this.',
        };
      });
    });
}

/** The due migrations that run once only and change no file: all that they lack is their line in the ledger. */
export function unrecorded({ migrations }: Report): MigrationReport[] {
  return migrations.filter(({ status, repeatable, files }) => status === 'due' && !repeatable && !files?.length);
}

/** Code hosts take paths from the top of the repository, of which the project may be a subfolder. */
export function pathInRepository(cwd: string): (path: string) => string {
  let prefix: string | undefined;
  return (path) => {
    if (prefix === undefined) {
      const checkout = openCheckout(findRoot(cwd));
      prefix = typeof checkout === 'string' ? '' : checkout.objects.prefix;
    }
    return prefix + path;
  };
}

/** A guide's address, if it is one that is safe to link. */
export function guideOf({ docs }: Pick<MigrationReport, 'docs'>): string | undefined {
  if (!docs || !/^https?:\/\//i.test(docs) || !URL.canParse(docs)) return undefined;
  return new URL(docs).href.replace(/[()[\]|\\^`{}]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
