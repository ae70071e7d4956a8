import { posix } from 'node:path';
import { isRecord, remember } from '../../collections.js';
import type { PendingTree } from '../../tree/pending-tree.js';
import type { Repository } from '../../workspace/repository.js';
import { isSourcePath } from '../../workspace/sources.js';
import { entryCandidates, expandPattern } from './package-entries.js';
import { tsconfigPaths } from './tsconfig-paths.js';

const ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.d.ts', '.vue', '.svelte'];

/** Gives the project's own source file that a specifier in the file `from` names. */
export type Resolver = (from: string, specifier: string) => string | undefined;

/** The package that a specifier names: `@scope/name` or `name`. */
export function packageOf(specifier: string): string {
  return /^(@[^/]*\/)?[^/]*/.exec(specifier)![0];
}

/** Resolves relative paths, `tsconfig` paths, `#imports`, workspace packages, and the aliases that frameworks set up. */
export function createResolver(tree: PendingTree, repository: Repository): Resolver {
  const sources = new Set(tree.files().filter(isSourcePath));
  const mapped = tsconfigPaths(tree, repository);
  const members = new Map(repository.workspaces.map((workspace) => [workspace.manifest['name'], workspace]));
  const [probed, resolved] = [new Map<string, string | undefined>(), new Map<string, string | undefined>()];

  function probe(path: string): string | undefined {
    return remember(probed, path, () => {
      const base = path.replace(/\/$/, '');
      const asWritten = [base.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'), base.replace(/\.js$/, '.tsx'), base];
      const completed = [base, posix.join(base, 'index')].flatMap((stem) => ENDINGS.map((ending) => stem + ending));
      return [...asWritten, ...completed].find((candidate) => sources.has(candidate));
    });
  }

  function* candidates(folder: string, specifier: string): Generator<string> {
    if (/^\.\.?(\/|$)/.test(specifier)) {
      yield posix.join(folder, specifier);
      // The file may be reached through a link, which the list of sources leaves out.
      for (const ending of ['', '.ts', '.tsx', '.js'])
        yield tree.source.realPath(posix.join(folder, specifier + ending));
      return;
    }
    yield* mapped(folder, specifier);
    const { path, manifest } = repository.workspaceOf(folder);
    if (specifier.startsWith('#') && isRecord(manifest['imports'])) {
      yield* expandPattern(manifest['imports'], specifier).map((target) => posix.join(path, target));
    }
    const member = members.get(packageOf(specifier));
    if (member) yield* entryCandidates(member, specifier.slice(packageOf(specifier).length));
    const rest = /^(?:[@~]|~~|@@|\$(?=lib\b))\/?(?<=\/|\$)(.*)/.exec(specifier)?.[1];
    if (rest !== undefined) yield* ['src', 'app', '.'].map((base) => posix.join(path, base, rest));
  }

  return (from, specifier) => {
    const folder = posix.dirname(from);
    return remember(resolved, `${folder}\0${specifier}`, () => {
      for (const candidate of candidates(folder, specifier)) {
        const found = probe(candidate);
        if (found) return found;
      }
      return undefined;
    });
  };
}
