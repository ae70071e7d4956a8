import { areRepeatable } from '../changes/repeatable.js';
import { compareVersions } from '../workspace/versions.js';
import { changesOf } from './entry-files.js';
import type { Entry } from './entry.js';

/**
 * Whether an entry is harmless on code already written for the new version. A list of changes is, unless something that
 * it or a later entry writes could be taken for something that it rewrites.
 */
export function isRepeatable(entry: Entry, all: Entry[]): boolean {
  if (entry.repeatable !== undefined) return entry.repeatable;
  const changes = changesOf(entry);
  const position = all.indexOf(entry);
  const later = all.filter(
    (other, index) =>
      other.package === entry.package && (compareVersions(other.version, entry.version) || index - position) >= 0,
  );
  return (
    changes !== undefined &&
    areRepeatable(
      changes,
      later.flatMap((other) => changesOf(other) ?? []),
      entry.package,
    )
  );
}
