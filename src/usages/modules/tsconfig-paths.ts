import { posix } from 'node:path';
import { isRecord, remember } from '../../collections.js';
import { ExpectedError } from '../../errors.js';
import type { PendingTree } from '../../tree/pending-tree.js';
import { parseJson } from '../../workspace/json-file.js';
import { stringsOf, valueAt } from '../../workspace/manifest.js';
import { type Repository, foldersUp } from '../../workspace/repository.js';
import { expandPattern } from './package-entries.js';

interface Mapping {
  paths?: Record<string, unknown>;
  /** The folder of the config that set `paths`. */
  folder?: string;
  baseUrl?: string;
}

/** Gives the places that `paths` and `baseUrl` send a specifier to, for a file in `folder`. Nearer configs come first. */
export function tsconfigPaths(
  tree: PendingTree,
  repository: Repository,
): (folder: string, specifier: string) => string[] {
  const mappings = new Map<string, Mapping>();
  const byFolder = new Map<string, Mapping[]>();
  const configs = tree.files().filter((path) => /(^|\/)[jt]sconfig(\.[\w-]+)?\.json$/.test(path));

  function read(path: string): Mapping {
    if (mappings.has(path)) return mappings.get(path)!;
    mappings.set(path, {});
    const [config, folder] = [parseOrSkip(tree.text(path), path, repository), posix.dirname(path)];
    const bases = stringsOf([valueAt(config, 'extends')].flat()).flatMap((base) => locate(base, folder) ?? []);
    const [paths, baseUrl] = ['paths', 'baseUrl'].map((key) => valueAt(config, 'compilerOptions', key));
    const own = {
      ...(isRecord(paths) && { paths, folder }),
      ...(typeof baseUrl === 'string' && { baseUrl: posix.join(folder, baseUrl) }),
    };
    return mappings.set(path, Object.assign({}, ...bases.map(read), own)).get(path)!;
  }

  function locate(base: string, folder: string): string | undefined {
    const members = repository.workspaces.flatMap(({ path, manifest }) =>
      `${base}/`.startsWith(`${String(manifest['name'])}/`) ? path + base.slice(String(manifest['name']).length) : [],
    );
    const installed = foldersUp(folder).map((above) => posix.join(above, 'node_modules', base));
    return (base.startsWith('.') ? [posix.join(folder, base)] : [...members, ...installed])
      .flatMap((path) => [path, `${path}.json`, `${path}/tsconfig.json`])
      .find((path) => tree.source.stat(path)?.isFile);
  }

  return (folder, specifier) =>
    remember(byFolder, folder, () =>
      foldersUp(folder).flatMap((above) =>
        configs
          .filter((path) => posix.dirname(path) === above)
          .sort((a, b) => a.length - b.length)
          .map((path) => {
            const mapping = read(path);
            const paths = JSON.stringify(mapping.paths ?? {}).replaceAll('${configDir}', () => `/${above}`);
            return { ...mapping, paths: JSON.parse(paths) as Mapping['paths'] };
          }),
      ),
    ).flatMap(({ paths = {}, folder: home = '.', baseUrl }) => [
      ...expandPattern(paths, specifier).map((target) =>
        posix.join(target.startsWith('/') ? '.' : (baseUrl ?? home), target),
      ),
      ...(baseUrl === undefined ? [] : [posix.join(baseUrl, specifier)]),
    ]);
}

/** A config that does not parse gives no paths. Imports that needed them are then followed as guesses. */
function parseOrSkip(text: string | undefined, path: string, { warnings }: Repository): unknown {
  try {
    return parseJson(text ?? '{}', path);
  } catch (error) {
    if (!(error instanceof ExpectedError)) throw error;
    if (/paths|baseUrl|extends/.test(text ?? '')) warnings.push(`${error.message} Its "paths" are not followed.`);
    return {};
  }
}
