import { posix } from 'node:path';
import { ExpectedError } from '../errors.js';
import type { FileSource } from '../tree/file-source.js';
import { type Config, readConfig } from './config.js';
import { memberTest } from './find-root.js';
import { readConfigText } from './json-file.js';
import { type Manifest, parseManifest, readManifest } from './manifest.js';

/** A folder with a `package.json`, whether or not a workspace config lists it. */
export interface Workspace {
  /** Relative to the root; `.` for the root itself. */
  path: string;
  manifest: Manifest;
}

/** The user's project as its manifests describe it. */
export interface Repository {
  source: FileSource;
  /** The root comes first. */
  workspaces: Workspace[];
  config: Config;
  warnings: string[];
  /** The nearest workspace that holds a file or folder. */
  workspaceOf(path: string): Workspace;
}

/** The input or expected output of a migration's golden case. */
const CASE_FOLDER = /(^|\/)cases\/(.+\/)?(input|output)\//;

export function readRepository(source: FileSource): Repository {
  const text = readConfigText(source, 'package.json') ?? (source.stat('pnpm-workspace.yaml') && '{}');
  if (text === undefined) {
    throw new ExpectedError(`There is no package.json in ${source.root}.`, 'Run depmigrate inside your project.');
  }
  const root: Workspace = { path: '.', manifest: parseManifest(text, 'package.json') };
  const byPath = new Map([['.', root]]);
  const warnings: string[] = [];
  let members: ((folder: string) => boolean) | undefined;
  const isMember = (folder: string): boolean => (members ??= memberTest(source))(folder);
  for (const file of source.list({ quick: true }).filter((path) => path.endsWith('/package.json'))) {
    const path = posix.dirname(file);
    if (CASE_FOLDER.test(file) && !isMember(path)) continue;
    try {
      const manifest = readManifest(source, file);
      if (manifest) byPath.set(path, { path, manifest });
    } catch (error) {
      // A broken manifest outside the declared workspaces is usually a template or a test's input.
      if (!(error instanceof ExpectedError) || isMember(path)) throw error;
      warnings.push(`${error.message} It is not taken for a workspace.`);
    }
  }
  const workspaceOf = (path: string): Workspace => byPath.get(path) ?? workspaceOf(posix.dirname(path));
  return { source, workspaces: [...byPath.values()], config: readConfig(root.manifest, text), warnings, workspaceOf };
}

/** A workspace's folder and each one above it, ending with the root, `.`. */
export function foldersUp(path: string): string[] {
  return path === '.' ? ['.'] : [path, ...foldersUp(posix.dirname(path))];
}

export function manifestPath(workspace: string): string {
  return posix.join(workspace, 'package.json');
}
