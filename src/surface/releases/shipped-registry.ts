import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { valueAt } from '../../workspace/manifest.js';
import type { Copy } from './release.js';

/** The registry that a version ships, which a run would find once that version is installed. */
export function shippedRegistry({ folder, manifest }: Copy): string[] {
  const path = valueAt(manifest, 'depmigrate', 'updates');
  const isInside = typeof path === 'string' && !path.split(/[/\\]/).includes('..');
  return isInside && existsSync(join(folder, path)) ? [join(folder, path)] : [];
}
