import type { MigrationContext } from 'depmigrate';
import { filesAbove } from '../common/declared.js';
import { openJson } from '../common/open-json.js';

const NAMES = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'json'].map((ending) => `jest.config.${ending}`);

/** The text of all Jest configuration in the folders above a path. */
export function configAbove(context: MigrationContext, path: string): string {
  const { tree } = context;
  const files = NAMES.flatMap((name) => filesAbove(context, path, name)).map((file) => tree.read(file, 'utf8'));
  const keys = filesAbove(context, path, 'package.json').map((file) =>
    JSON.stringify(openJson(tree, file)?.get(['jest'])),
  );
  return [...files, ...keys].join('\n');
}
