import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ExpectedError } from '../errors.js';
import { installationRoot } from '../installation.js';
import { checkName } from '../managers/package-name.js';
import { toRelative } from '../tree/disk.js';
import type { Tree } from '../tree/tree.js';
import { parseManifest } from '../workspace/manifest.js';
import { parseVersionFlag } from '../workspace/versions.js';
import { generateFiles } from './generate-files.js';
import { addMigration } from './new-migration.js';
import { joinPathFragments } from './paths.js';

/** As in templates/plugin/schema.json. */
interface PluginOptions {
  name: string;
  directory?: string;
  package?: string;
  release: string;
}

/** The built-in generator: a package that ships a migration and a generator, with their tests. */
export function generatePlugin(tree: Tree, options: PluginOptions): void {
  const { name, package: covered = name } = options;
  checkName(name);
  checkName(covered);
  const directory = joinPathFragments(options.directory ?? posix.basename(name));
  if (tree.exists(posix.join(directory, 'package.json'))) {
    throw new ExpectedError(`${directory} holds a package already.`, 'Choose another folder with --directory.');
  }
  const release = parseVersionFlag('--release', options.release);
  const own = parseManifest(readFileSync(join(installationRoot, 'package.json'), 'utf8'), 'package.json');
  const ranges = { ...own.dependencies, ...own.devDependencies, depmigrate: `^${String(own['version'])}` };
  generateFiles(tree, join(installationRoot, 'templates/plugin/files'), directory, {
    name,
    covered,
    release,
    ranges,
    // The name is not published, so the plugin links to the copy that made it.
    link: `file:${toRelative(join(tree.root, directory), installationRoot)}`,
    fileName: '__fileName__',
  });
  addMigration(tree, {
    package: covered,
    version: release,
    name: 'rename-old-name',
    registry: posix.join(directory, 'updates.json'),
    parent: posix.join(directory, 'migrations'),
  });
}
