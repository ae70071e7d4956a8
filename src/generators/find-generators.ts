import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { isRecord } from '../collections.js';
import { ExpectedError } from '../errors.js';
import { installationRoot } from '../installation.js';
import { didYouMean } from '../nearest.js';
import { toRelative } from '../tree/disk.js';
import { decode } from '../tree/encoding.js';
import { dependenciesOf } from '../workspace/dependencies.js';
import { parseJson } from '../workspace/json-file.js';
import { valueAt } from '../workspace/manifest.js';
import type { Repository } from '../workspace/repository.js';
import { type PackageFolder, findInstalled, findLocal } from '../workspace/target.js';

const LOCAL = 'tools/generators';
const MODULES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((ending) => `index.${ending}`);

/** A generator as it lies on the disk. Finding one runs none of its code. */
export interface FoundGenerator {
  /** What the command line calls it. */
  name: string;
  /** The absolute path of its module. The built-in generator has none. */
  module?: string;
  schemaFile: string;
}

export const PLUGIN: FoundGenerator = {
  name: 'plugin',
  schemaFile: join(installationRoot, 'templates/plugin/schema.json'),
};

/** The project's generators, then those of its workspaces and direct dependencies, then the built-in one. */
export function findGenerators(repository: Repository): FoundGenerator[] {
  const { root } = repository.source;
  const packages = new Map<string, PackageFolder>();
  for (const { path, manifest } of repository.workspaces)
    packages.set(String(manifest['name']), { folder: path, manifest });
  for (const dependency of dependenciesOf(repository).filter(({ name }) => !packages.has(name))) {
    const found = findLocal(repository, dependency) ?? findInstalled(repository, dependency);
    if (found) packages.set(dependency.name, found);
  }
  const shipped = [...packages].flatMap(([name, { folder, manifest }]) => {
    const path = valueAt(manifest, 'depmigrate', 'generators');
    if (typeof path !== 'string') return [];
    const [base, generators] = [resolve(root, folder), resolve(root, folder, path)];
    if (existsSync(generators) && !relative(base, generators).startsWith('..'))
      return generatorsIn(generators, `${name}:`);
    repository.warnings.push(`${name} names the generators ${path}, which are not in the package.`);
    return [];
  });
  const local = generatorsIn(join(root, LOCAL), '');
  return [
    ...local,
    ...shipped,
    local.some(({ name }) => name === 'plugin') ? { ...PLUGIN, name: 'depmigrate:plugin' } : PLUGIN,
  ];
}

function generatorsIn(folder: string, prefix: string): FoundGenerator[] {
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder).sort() : [];
  return names.flatMap((name) => {
    const module = MODULES.map((file) => join(folder, name, file)).find(existsSync);
    return module ? { name: prefix + name, module, schemaFile: join(folder, name, 'schema.json') } : [];
  });
}

export function findGenerator(repository: Repository, name: string): FoundGenerator {
  const all = findGenerators(repository);
  const found = name === 'depmigrate:plugin' ? PLUGIN : all.find((generator) => generator.name === name);
  if (found) return found;
  const [owner, inner] = name.split(':');
  const names = all.map((generator) => generator.name);
  const meant = names.filter((other) => other.endsWith(`:${name}`));
  const isBare = inner !== undefined && !names.some((other) => other.startsWith(`${owner}:`));
  throw new ExpectedError(
    `There is no generator called ${name}.${didYouMean(name, meant.length > 0 ? meant : names)}`,
    isBare
      ? `${owner} must be an installed dependency whose "depmigrate.generators" names a folder that it ships.`
      : `"depmigrate generate" lists them. One of your own is ${LOCAL}/<name>/index.ts.`,
  );
}

/** A generator's schema. One with no `schema.json` takes no options. */
export function schemaOf({ schemaFile }: FoundGenerator, root: string): Record<string, unknown> {
  if (!existsSync(schemaFile)) return {};
  const label = toRelative(root, schemaFile);
  const schema = parseJson(decode(readFileSync(schemaFile)).text, label);
  if (isRecord(schema) && isRecord(schema['properties'] ?? {})) return schema;
  throw new ExpectedError(
    `${label} is not the schema of an object.`,
    'Write it as in { "properties": { "name": { "type": "string" } } }.',
  );
}
