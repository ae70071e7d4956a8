import { posix } from 'node:path';
import { isRecord } from '../collections.js';
import { ExpectedError } from '../errors.js';
import { didYouMean } from '../nearest.js';
import type { Tree } from '../tree/tree.js';
import { memberTest } from '../workspace/find-root.js';
import { stringsOf, valueAt } from '../workspace/manifest.js';
import { readJson } from './json-files.js';
import { treeSource } from './tree-source.js';

/** A `project.json`, or the `nx` key of a workspace's `package.json`, with `name` and `root` filled in. */
export interface ProjectConfiguration {
  name: string;
  /** Relative to the root; `.` for the root itself. */
  root: string;
  sourceRoot?: string;
  projectType?: 'application' | 'library';
  tags?: string[];
  [key: string]: unknown;
}

/**
 * The projects by name: each folder with a `project.json`, and each package workspace. The root package is one only if
 * it has an `nx` key, or if there is no other.
 */
export function getProjects(tree: Tree): Map<string, ProjectConfiguration> {
  const source = treeSource(tree);
  const isMember = memberTest(source);
  const isProject = (path: string): boolean =>
    /(^|\/)project\.json$/.test(path) || (path.endsWith('/package.json') && isMember(posix.dirname(path)));
  // A generator's templates and a migration's cases may hold projects of their own.
  const isInput = (path: string): boolean => /(^|\/)(cases\/(.+\/)?(input|output)|generators\/.+\/files)\//.test(path);
  const roots = new Set(
    source
      .list()
      .filter((path) => isProject(path) && !isInput(path))
      .map(posix.dirname),
  );
  if (tree.isFile('package.json') && (roots.size === 0 || readJson(tree, 'package.json')['nx'])) roots.add('.');
  const projects = new Map<string, ProjectConfiguration>();
  for (const project of [...roots].flatMap((root) => projectAt(tree, root) ?? [])) {
    const other = projects.get(project.name);
    if (other) {
      throw new ExpectedError(
        `The projects in ${other.root} and ${project.root} are both called ${project.name}.`,
        'Give one of them another "name".',
      );
    }
    projects.set(project.name, project);
  }
  return projects;
}

function projectAt(tree: Tree, root: string): ProjectConfiguration | undefined {
  const read = (name: string): unknown => {
    const path = posix.join(root, name);
    return tree.isFile(path) ? readJson(tree, path) : undefined;
  };
  const manifest = read('package.json');
  const parts = [valueAt(manifest, 'nx'), read('project.json')].filter(isRecord);
  const merged = Object.assign({}, ...parts) as Record<string, unknown>;
  const name = merged['name'] ?? valueAt(manifest, 'name') ?? (root === '.' ? undefined : posix.basename(root));
  const tags = [...new Set(parts.flatMap((part) => stringsOf(part['tags'])))];
  return typeof name === 'string' ? { ...merged, name, root, ...('tags' in merged && { tags }) } : undefined;
}

/** One project. An unknown name is an error that suggests the nearest. */
export function readProjectConfiguration(tree: Tree, name: string): ProjectConfiguration {
  const projects = getProjects(tree);
  const project = projects.get(name);
  if (project) return project;
  throw new ExpectedError(
    `There is no project called ${name}.${didYouMean(name, projects.keys())}`,
    'Use the "name" in a project.json, or in the package.json of a workspace.',
  );
}

/** Where applications and libraries go: what `nx.json` says, else the usual folder that exists, else the root. */
export function getWorkspaceLayout(tree: Tree): { appsDir: string; libsDir: string } {
  const config = tree.isFile('nx.json') ? readJson(tree, 'nx.json') : {};
  const folder = (key: string, usual: string): string =>
    stringsOf([valueAt(config, 'workspaceLayout', key)])[0] ??
    [usual, 'packages'].find((path) => tree.exists(path)) ??
    '.';
  return { appsDir: folder('appsDir', 'apps'), libsDir: folder('libsDir', 'libs') };
}
