import { posix } from 'node:path';
import type { MigrationContext } from 'depmigrate';

/** The text of all Jest configuration in the folders above a path. */
export function configAbove({ tree, manifests }: MigrationContext, path: string): string {
  const folders = path.split('/').map((_, depth, names) => posix.join(...names.slice(0, depth)));
  const endings = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'json'];
  const files = folders.flatMap((folder) => endings.map((ending) => posix.join(folder, `jest.config.${ending}`)));
  const keys = manifests.above(path).map((manifest) => JSON.stringify(manifest.get(['jest'])));
  return [...files.map((file) => tree.read(file, 'utf8')), ...keys].join('\n');
}
