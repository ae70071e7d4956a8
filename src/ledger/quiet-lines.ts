import { groupBy } from '../collections.js';
import type { LedgerLine, MigrationLine } from './ledger.js';

/** What the entries on one line may differ in. The other fields are written once. */
const OWN_FIELDS = ['id', 'version', 'checksum', 'behind', 'partial', 'base'] as const;
const USUAL_FIELDS = ['start', 'options'] as const;

/** A line as it is stored. `also` lists more entries that changed nothing in the same run. */
export type StoredLine = LedgerLine & { also?: Partial<MigrationLine>[] };

/** Puts the entries that changed nothing on one line for each package and workspace. */
export function foldQuiet(lines: LedgerLine[]): StoredLine[] {
  const keyOf = (line: LedgerLine, index: number): string =>
    line.status === 'applied' && line.files?.length === 0
      ? JSON.stringify(without(line, [...OWN_FIELDS, ...USUAL_FIELDS]))
      : String(index);
  const groups = groupBy([...lines.entries()], ([index, line]) => keyOf(line, index));
  return [...groups.values()].map((group) => {
    const [head, ...rest] = group.map(([, line]) => line as MigrationLine) as [MigrationLine, ...MigrationLine[]];
    const differences = (line: MigrationLine): Partial<MigrationLine> => {
      const unusual = USUAL_FIELDS.filter((field) => JSON.stringify(line[field]) !== JSON.stringify(head[field]));
      return Object.fromEntries([...OWN_FIELDS, ...unusual].map((field) => [field, line[field]]));
    };
    return rest.length === 0 ? head : { ...head, also: rest.map(differences) };
  });
}

/** One line for each entry that a stored line records. */
export function unfold({ also = [], ...head }: StoredLine): LedgerLine[] {
  return [head, ...also.map((own) => ({ ...without(head, OWN_FIELDS), ...own }) as MigrationLine)];
}

function without(line: LedgerLine, fields: readonly string[]): object {
  return Object.fromEntries(Object.entries(line).filter(([field]) => !fields.includes(field)));
}
