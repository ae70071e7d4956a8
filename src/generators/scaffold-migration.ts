import { posix } from 'node:path';
import { PROJECT_REGISTRIES } from '../registry/find-registries.js';
import { registryShippedBy } from '../testing/own-entries.js';
import { toRelative } from '../tree/disk.js';
import type { FileSource } from '../tree/file-source.js';
import { PendingTree } from '../tree/pending-tree.js';
import { dependenciesOf } from '../workspace/dependencies.js';
import { matcher } from '../workspace/globs.js';
import { stringsOf } from '../workspace/manifest.js';
import { type Repository, type Workspace, manifestPath, readRepository } from '../workspace/repository.js';
import { addMigration } from './new-migration.js';

const PROJECT_FOLDER = 'tools/updates';

/** What `depmigrate new` does to a project when it is run in the folder `cwd`. A `registry` is an absolute path. */
export function scaffoldMigration(
  source: FileSource,
  cwd: string,
  wanted: { package: string; version: string; name: string; registry?: string },
): { tree: PendingTree; id: string; folder: string; warnings: string[] } {
  const [repository, tree] = [readRepository(source), new PendingTree(source)];
  const here = repository.workspaceOf(toRelative(source.root, cwd) || '.');
  const home =
    (wanted.registry === undefined && homeByPackage(repository, wanted.package)) ||
    homeFor(repository, here, wanted.registry && tree.normalize(wanted.registry));
  const added = addMigration(tree, { ...wanted, ...home });
  return { tree, ...added, warnings: [...repository.warnings, ...warningsFor(repository, wanted.package)] };
}

/** A project that lists the `updates.json` of each subfolder of a folder keeps a registry for each package, as depmigrate does. */
function homeByPackage({ config }: Repository, name: string): { registry: string; parent: string } | undefined {
  const parent = config.registries.map((glob) => /^([^*]+)\/\*\/updates\.json$/.exec(glob)?.[1]).find(Boolean);
  return parent === undefined ? undefined : { registry: posix.join(parent, name, 'updates.json'), parent };
}

/**
 * Where a new migration goes. In a package that ships a registry, that is `migrations/` there. A project's own go under
 * `tools/updates/`, since its `migrations/` is usually its database's.
 */
function homeFor(
  repository: Repository,
  here: Workspace,
  given: string | undefined,
): { registry: string; parent: string } {
  const { source, config, workspaces, warnings } = repository;
  const shipper = given === undefined ? here : workspaces.find((workspace) => registryShippedBy(workspace) === given);
  const shipped = shipper && registryShippedBy(shipper);
  if (!shipped) {
    const existing = [...PROJECT_REGISTRIES, ...config.registries].find((path) => source.stat(path)?.isFile);
    return { registry: posix.normalize(given ?? existing ?? `${PROJECT_FOLDER}/updates.json`), parent: PROJECT_FOLDER };
  }
  const { files } = shipper.manifest;
  if (
    files !== undefined &&
    !matcher(stringsOf(files).map((glob) => glob.replace(/^\//, '')))('migrations/a/b/index.ts')
  ) {
    warnings.push(`Add "migrations" to the "files" of ${manifestPath(shipper.path)}, or it will not be published.`);
  }
  return { registry: shipped, parent: posix.join(shipper.path, 'migrations') };
}

/** What stands between a new migration and its use. */
function warningsFor(repository: Repository, name: string): string[] {
  const known = [
    ...dependenciesOf(repository).map((dependency) => dependency.package),
    ...repository.workspaces.map(({ manifest }) => manifest['name']),
  ];
  const isForOthers = repository.workspaces.some(registryShippedBy) || homeByPackage(repository, name) !== undefined;
  return [
    ...(known.includes(name) || isForOthers
      ? []
      : [`${name} is not a dependency of this project, so the migration will not run here.`]),
    ...(known.includes('depmigrate') ? [] : ['Add depmigrate to devDependencies for your editor to know its types.']),
  ];
}
