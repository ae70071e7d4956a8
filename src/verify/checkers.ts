import { posix } from 'node:path';
import type { ts } from 'ts-morph';
import { ExpectedError } from '../errors.js';
import type { Result } from '../run/run-plan.js';
import { toRelative } from '../tree/disk.js';
import { TypeChecker } from './type-checker.js';

/** One config on both sides of a run. The earlier side is needed only where the later has errors. */
export interface Checkers {
  after: TypeChecker;
  before(): TypeChecker | undefined;
}

/** The compiler's configs among some paths, of which `--verify` needs one. */
export function requireConfigs(paths: string[]): string[] {
  const configs = paths.filter((path) => /^[jt]sconfig(\..+)?\.json$/.test(posix.basename(path)));
  if (configs.length > 0) return configs;
  throw new ExpectedError(
    '--verify needs a tsconfig.json, and the project has none.',
    'Add one, or leave --verify out.',
  );
}

/**
 * Each `tsconfig.json` and `jsconfig.json` with the projects that it refers to; then those with other names, as far as
 * they have a changed file that is still `unchecked`. One at a time, so that each program can be let go.
 */
export function* checkers({ tree, repository }: Result, unchecked: Set<string>): Generator<Checkers> {
  const all = requireConfigs(tree.files());
  const main = new Set(all.filter((path) => /^[jt]sconfig\.json$/.test(posix.basename(path))));
  const open = (path: string): Checkers | undefined => {
    const parsed = new Map<string, ts.SourceFile>();
    let before: TypeChecker | undefined;
    try {
      return {
        after: new TypeChecker(tree, path, 'after', parsed),
        before: () =>
          tree.originalText(path) === undefined
            ? undefined
            : (before ??= new TypeChecker(tree, path, 'before', parsed)),
      };
    } catch (error) {
      // A broken config away from the changes is usually a template or an example.
      const folder = posix.dirname(path);
      const isNeeded =
        main.has(path) && (folder === '.' || [...unchecked].some((file) => file.startsWith(`${folder}/`)));
      if (isNeeded || !(error instanceof ExpectedError)) throw error;
      repository.warnings.push(error.message);
      return undefined;
    }
  };
  for (const path of main) {
    const pair = open(path);
    for (const reference of pair?.after.config.projectReferences ?? []) {
      const target = toRelative(tree.root, reference.path);
      main.add(target.endsWith('.json') ? target : posix.join(target, 'tsconfig.json'));
    }
    if (pair?.after.config.fileNames.length) yield pair;
  }
  for (const path of all.filter((other) => !main.has(other) && !/\.base\.json$/.test(other))) {
    const pair = unchecked.size > 0 ? open(path) : undefined;
    if (pair?.after.config.fileNames.some((name) => unchecked.has(toRelative(tree.root, name)))) yield pair;
  }
}
