import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ExpectedError } from '../errors.js';
import { diskSource, toRelative } from '../tree/disk.js';
import type { FileSource } from '../tree/file-source.js';
import { matcher } from './globs.js';
import { parseJson, readConfigText } from './json-file.js';
import { stringsOf, valueAt } from './manifest.js';
import { parseYaml } from './yaml-file.js';

/** The workspace root that encloses `cwd`, else the folder of the nearest `package.json`. */
export function findRoot(cwd: string): string {
  if (!statSync(resolve(cwd), { throwIfNoEntry: false })?.isDirectory()) {
    throw new ExpectedError(`${cwd} is not a folder.`, 'Pass the folder of your project to --cwd.');
  }
  const [nearest, ...outer] = ancestors(realpathSync(cwd)).filter((folder) => existsSync(join(folder, 'package.json')));
  if (nearest === undefined) {
    throw new ExpectedError(
      `There is no package.json in ${resolve(cwd)} or above it.`,
      'Run depmigrate inside your project, or pass its folder to --cwd.',
    );
  }
  const encloses = (root: string): boolean =>
    matcher(memberGlobs(diskSource(root)).map((glob) => `${glob}/package.json`))(
      `${toRelative(root, nearest)}/package.json`,
    ) || existsSync(join(root, 'nx.json'));
  return existsSync(join(nearest, 'pnpm-workspace.yaml')) ? nearest : (outer.find(encloses) ?? nearest);
}

/** The folder and those above it, up to the top of its git repository. */
function ancestors(folder: string): string[] {
  const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
  return isTop ? [folder] : [folder, ...ancestors(dirname(folder))];
}

/** The folders that npm, Yarn, Bun, pnpm or Lerna take for workspaces. */
export function memberGlobs(source: FileSource): string[] {
  const read = (path: string, parse: typeof parseJson): unknown => parse(readConfigText(source, path) ?? '{}', path);
  const workspaces = valueAt(read('package.json', parseJson), 'workspaces');
  const pnpm = source.stat('pnpm-workspace.yaml') && read('pnpm-workspace.yaml', parseYaml);
  return [workspaces, ...[workspaces, pnpm, read('lerna.json', parseJson)].map((config) => valueAt(config, 'packages'))]
    .flatMap(stringsOf)
    .map((glob) => glob.replace(/\/$/, ''));
}
