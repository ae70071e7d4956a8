import type { LedgerLine } from '../ledger/ledger.js';
import { checksumOf, locateEntryFile } from './entry-files.js';
import type { Entry } from './entry.js';

/**
 * Gives an entry back the id that the ledger knows it by. Rewording a description or renaming a module changes a default
 * id, and a once-only migration would then run a second time. It is recognised by its package, version and checksum.
 */
export function withRecordedIds(entries: Entry[], ledger: LedgerLine[]): Entry[] {
  const ids = new Set(entries.map(({ id }) => id));
  const lines = ledger.filter((line) => line.status !== 'baseline');
  const orphans = lines.filter(({ id }) => !ids.has(id));
  return entries.map((entry) => {
    const alike = orphans.filter((line) => line.package === entry.package && line.version === entry.version);
    const canBeRead = alike.length > 0 && (Array.isArray(entry.changes) || locateEntryFile(entry) !== undefined);
    if (!canBeRead || lines.some(({ id }) => id === entry.id)) return entry;
    const recorded = alike.find(({ id, checksum }) => checksum === checksumOf(entry) && !ids.has(id));
    if (recorded) ids.add(recorded.id);
    return recorded ? { ...entry, id: recorded.id } : entry;
  });
}
