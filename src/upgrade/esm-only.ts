import { posix } from 'node:path';
import semver from 'semver';
import { groupBy, remember } from '../collections.js';
import { isEsmOnly } from '../surface/api/entry-points.js';
import { literally, mentionsModule } from '../usages/text-filter.js';
import { declarationFor } from '../workspace/dependencies.js';
import { type Repository, foldersUp } from '../workspace/repository.js';
import { projectTexts } from './project-texts.js';
import { type Move, type Situation, nameAfter } from './step.js';

/** The versions of Node whose `require` loads an ES module. */
const REQUIRES_ESM = '^20.19 || >=22.12';

const SCRIPTS = /\.[cm]?[jt]sx?$/;
const TESTS = /[./-](spec|test)\.|(^|\/)(__tests__|__mocks__|tests?)\/|setupTests|jest/;

/** Why the project cannot load a package that has become an ES module only, going by the text of its files. */
export function esmProblem({ repository, node }: Situation, move: Move): string | undefined {
  const { direct, to } = move;
  if (!to || !isEsmOnly(to) || isEsmOnly(direct)) return undefined;
  const workspaces = direct.declarations.map(({ workspace }) => workspace);
  const users = projectTexts(repository, SCRIPTS).filter(
    ({ path, text }) =>
      !/\.d\.[cm]?ts$/.test(path) &&
      workspaces.includes(
        declarationFor(repository, repository.workspaceOf(path).path, direct.name)?.workspace ?? '',
      ) &&
      mentionsModule(text.replace(/\bimport type\b[^'"]*['"]/g, ''), direct.name),
  );
  const subject = `${nameAfter(move)} ${to.version} is an ES module only`;
  const required =
    !semver.satisfies(node.version, REQUIRES_ESM) && users.find((user) => isRequired(repository, user, direct.name));
  if (required)
    return `${subject}, and ${node.label} cannot require it, as ${required.path} does. Load it with import(), or move to Node 20.19 or 22.12.`;
  const tested = users.find(
    ({ path }) => isUnderCommonJsJest(repository, path, direct.name) && isReachedByTests(repository, path),
  );
  return (
    tested &&
    `${subject}, which Jest cannot load as CommonJS, and ${tested.path} uses it. If a test gets there, have Jest compile it: let "transformIgnorePatterns" pass ${nameAfter(move)}, with a "transform" that takes .js files.`
  );
}

function isRequired(repository: Repository, { path, text }: { path: string; text: string }, name: string): boolean {
  if (new RegExp(`\\brequire\\(\\s*['"]${literally(name)}['"/]`).test(text) || path.endsWith('.cts')) return true;
  if (!/\.tsx?$/.test(path) || repository.workspaceOf(path).manifest['type'] === 'module') return false;
  const [format] = configsAbove(repository, path, /(^|\/)tsconfig(\.base)?\.json$/).flatMap(
    (config) => /"module"\s*:\s*"(\w+)"/.exec(config)?.[1] ?? [],
  );
  return /^(commonjs|node)/i.test(format ?? '');
}

function isUnderCommonJsJest(repository: Repository, path: string, name: string): boolean {
  const workspace = repository.workspaceOf(path).path;
  if (!['jest', 'react-scripts'].some((runner) => declarationFor(repository, workspace, runner))) return false;
  const isMadeToLoad = (config: string): boolean =>
    config.includes('--experimental-vm-modules') ||
    /(transformIgnorePatterns|moduleNameMapper)[^]*/.exec(config)?.[0].includes(name.split('/')[0]!) === true;
  const configs = configsAbove(repository, path, /(^|\/)(package\.json|jest[^/]*\.([cm]?[jt]s|json))$/);
  return !configs.some((config) => isMadeToLoad(config.replace(/"\w*[dD]ependencies"\s*:\s*\{[^}]*\}/g, '')));
}

const importers = new WeakMap<Repository, Map<string, { path: string }[]>>();

/** Whether imports lead from a test to a file. Only the last name in a specifier is compared, so that aliases count. */
function isReachedByTests(repository: Repository, path: string): boolean {
  const byName = remember(importers, repository, () => {
    const imports = projectTexts(repository, /\.([cm]?[jt]sx?|vue|svelte)$/).flatMap(({ path, text }) =>
      [...text.matchAll(/(?:from|import|require|\()\s*['"]([\w@~#$./-]+)['"]/g)].map(([, specifier]) => ({
        path,
        name: moduleName(specifier!.startsWith('.') ? posix.join(path, '..', specifier!) : specifier!),
      })),
    );
    return groupBy(imports, ({ name }) => name);
  });
  const reached = new Set([path]);
  for (const file of reached) {
    if (TESTS.test(file)) return true;
    const workspace = repository.workspaceOf(file);
    const names = workspace.path === '.' ? [file] : [file, String(workspace.manifest['name'])];
    for (const importer of names.flatMap((name) => byName.get(moduleName(name)) ?? [])) reached.add(importer.path);
  }
  return false;
}

/** `user` for `@/api/user`, `src/user.ts` and `src/user/index.ts`. */
function moduleName(path: string): string {
  return posix.basename(path.replace(SCRIPTS, '').replace(/\/index$/, ''));
}

/** The texts of the matching files in a file's folder and above it, nearest first. */
function configsAbove(repository: Repository, path: string, names: RegExp): string[] {
  const configs = projectTexts(repository, names);
  return foldersUp(path).flatMap((folder) =>
    configs.filter((one) => foldersUp(one.path)[1] === folder).map(({ text }) => text),
  );
}
