import { matcher } from './globs.js';
import type { Config } from './config.js';

export const LEDGER_PATH = 'depmigrate-ledger.jsonl';

const SOURCE = /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro|mdx|html?)$/;

/** Whether a file can hold JavaScript or TypeScript. */
export function isSourcePath(path: string): boolean {
  return SOURCE.test(path);
}

/** Whether a file with no ending is a script for Node or its like. */
export function isExecutableScript(path: string, text: string | undefined): boolean {
  return !/\.[^/]*$/.test(path) && /^#!.*\b(node|tsx|bun)\b/.test(text?.slice(0, 200) ?? '');
}

/** Tests paths against `include` and `exclude`. The flags' `include` replaces the config's; both `exclude`s count. */
export function fileFilter(
  config: Config,
  flags: { include?: string[]; exclude?: string[] },
): (path: string) => boolean {
  const include = flags.include?.length ? flags.include : config.include;
  const onlyNegated = include.every((glob) => glob.startsWith('!'));
  const isIncluded = include.length === 0 ? () => true : matcher(onlyNegated ? ['**', ...include] : include);
  const isExcluded = matcher([...config.exclude, ...(flags.exclude ?? [])]);
  return (path) => isIncluded(path) && !isExcluded(path);
}
