import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { locateEntryFile } from './entry-files.js';
import type { Entry } from './entry.js';

/**
 * The absolute path of the folder for an entry's cases. An `index` module or a `changes.json` has a folder to itself, and
 * its cases in `cases/` there. So has an entry with a folder `<version>-<name>` beside its registry.
 * Any other has `cases/<id>/`, beside its file or else beside its registry.
 */
export function casesFolderOf(entry: Entry): string {
  const file = locateEntryFile(entry);
  const shared = join(dirname(file ?? entry.registry.file), 'cases');
  if (file && /^(index\.[cm]?[jt]s|changes\.json)$/.test(basename(file))) return shared;
  const own = join(dirname(entry.registry.file), `${entry.version}-${basename(entry.id)}`, 'cases');
  if (!file && existsSync(own)) return own;
  return join(shared, entry.id.replace(/[^\p{L}\p{N}_.]+/gu, '-').replace(/^[-.]+|[-.]+$/g, ''));
}
