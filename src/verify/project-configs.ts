import { posix } from 'node:path';
import { ExpectedError } from '../errors.js';
import { parseJson, readConfigText } from '../workspace/json-file.js';
import { stringsOf, valueAt } from '../workspace/manifest.js';
import type { Repository } from '../workspace/repository.js';

/** The `tsconfig.json` files of some workspaces and all that they refer to, without those that only refer to others. */
export function projectConfigs(repository: Repository, workspaces: string[]): string[] {
  const { source } = repository;
  const isOwn = (path: string): boolean =>
    posix.basename(path) === 'tsconfig.json' && workspaces.includes(repository.workspaceOf(path).path);
  const paths = new Set(source.list().filter(isOwn));
  const configs: string[] = [];
  for (const path of paths) {
    const config = readConfig(repository, path);
    const references = stringsOf([valueAt(config, 'references') ?? []].flat().map((one) => valueAt(one, 'path')));
    for (const target of references.map((reference) => posix.join(path, '..', reference))) {
      const file = target.endsWith('.json') ? target : posix.join(target, 'tsconfig.json');
      if (source.stat(file)) paths.add(file);
    }
    const [files, include] = [valueAt(config, 'files'), valueAt(config, 'include')];
    if (!Array.isArray(files) || files.length + stringsOf(include).length > 0) configs.push(path);
  }
  return configs;
}

/** What is wrong with a broken one is for the compiler to say. */
function readConfig({ source }: Repository, path: string): unknown {
  try {
    return parseJson(readConfigText(source, path) ?? '{}', path);
  } catch (error) {
    if (error instanceof ExpectedError) return undefined;
    throw error;
  }
}
