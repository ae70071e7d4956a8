import type { Config } from '../workspace/config.js';
import { fileFilter } from '../workspace/sources.js';
import type { MigrationLine } from './ledger.js';

/** Tests whether every one of these runs of a migration left a file out. */
export function leftOutBy(lines: MigrationLine[], config: Config): (path: string) => boolean {
  const parts = lines.map(({ partial }) => partial && fileFilter(config, partial));
  return (path) => parts.length > 0 && !parts.some((covers) => covers?.(path) ?? true);
}

/** A glob that matches this path and no other. */
export function globFor(path: string): string {
  return path.replace(/[\\*?!+@|()[\]{}]/g, '\\$&');
}
