import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ExpectedError } from '../errors.js';
import { diskSource, toRelative } from '../tree/disk.js';
import { type FileSource, ROOT_FILES } from '../tree/file-source.js';
import { matcher } from './globs.js';
import { parseJson, readConfigText } from './json-file.js';
import { stringsOf, valueAt } from './manifest.js';
import { parseYaml } from './yaml-file.js';
import { LEDGER_PATH } from './sources.js';

/** The workspace root that encloses `cwd`, else the folder of the nearest `package.json`. */
export function findRoot(cwd: string): string {
  if (!statSync(resolve(cwd), { throwIfNoEntry: false })?.isDirectory()) {
    throw new ExpectedError(`${cwd} is not a folder.`, 'Pass the folder of your project to --cwd.');
  }
  const [nearest, ...outer] = ancestors(realpathSync(cwd)).filter((folder) =>
    ROOT_FILES.some((name) => existsSync(join(folder, name))),
  );
  if (nearest === undefined) {
    throw new ExpectedError(
      `There is no package.json in ${resolve(cwd)} or above it.`,
      'Run depmigrate inside your project, or pass its folder to --cwd.',
      { code: 'no-project' },
    );
  }
  const encloses = (root: string): boolean =>
    memberTest(diskSource(root))(toRelative(root, nearest)) || existsSync(join(root, 'nx.json'));
  const root = existsSync(join(nearest, 'pnpm-workspace.yaml')) ? nearest : (outer.find(encloses) ?? nearest);
  // Under a root with no manifest, a member may hold a ledger from when it counted as a project of its own.
  return !existsSync(join(root, 'package.json')) && existsSync(join(nearest, LEDGER_PATH)) ? nearest : root;
}

/** The folder and those above it, up to the top of its git repository. */
function ancestors(folder: string): string[] {
  const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
  return isTop ? [folder] : [folder, ...ancestors(dirname(folder))];
}

/** Where each tool lists the folders of its workspaces. `npm` stands for Yarn and Bun too. */
const MEMBER_LISTS = {
  npm: { file: 'package.json', keys: [['workspaces'], ['workspaces', 'packages']] },
  pnpm: { file: 'pnpm-workspace.yaml', keys: [['packages']] },
  lerna: { file: 'lerna.json', keys: [['packages']] },
};

/** Tests whether a folder is a workspace for one of these tools; by default, for any. */
export function memberTest(
  source: FileSource,
  tools: (keyof typeof MEMBER_LISTS)[] = ['npm', 'pnpm', 'lerna'],
): (folder: string) => boolean {
  const globs = tools.flatMap((tool) => {
    const { file, keys } = MEMBER_LISTS[tool];
    const text = readConfigText(source, file);
    const config = text && (file.endsWith('.json') ? parseJson : parseYaml)(text, file);
    return keys.flatMap((path) => stringsOf(valueAt(config, ...path)));
  });
  const matches = matcher(globs.map((glob) => `${glob.replace(/\/$/, '')}/package.json`));
  return (folder) => matches(`${folder}/package.json`);
}
