import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ExpectedError } from '../errors.js';
import { installationRoot } from '../installation.js';
import { diskSource } from '../tree/disk.js';
import { PendingTree } from '../tree/pending-tree.js';
import { DEPENDENCY_FIELDS, type Manifest, parseManifest } from '../workspace/manifest.js';

/** Contents by path. An object is written as JSON. */
type Contents = Record<string, string | Buffer | object>;

export interface TestProjectOptions {
  /** The folders of packages to pack and install, so that the project gets what their `files` lists publish. */
  install?: (string | URL)[];
  /** Written after the install: what a `package.json` here declares is not fetched. */
  files?: Contents;
}

export interface CommandResult {
  code: number;
  stdout: string;
  stderr: string;
}

/** A project in a temporary folder. */
export interface TestProject {
  root: string;
  /** Runs depmigrate in the project, with no terminal. */
  run(...args: string[]): CommandResult;
  read(path: string): string;
  exists(path: string): boolean;
  write(files: Contents): void;
  /** Deletes the project. */
  remove(): void;
}

/** Makes a project for an end-to-end test. It needs `npm` if there is anything to install. */
export function createTestProject({ install = [], files = {} }: TestProjectOptions = {}): TestProject {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'depmigrate-test-')));
  const root = join(scratch, 'project');
  mkdirSync(root);
  const locate = (path: string): string => join(root, new PendingTree(diskSource(root)).normalize(path));
  const project: TestProject = {
    root,
    run: (...args) => spawn(process.execPath, [join(installationRoot, 'bin/depmigrate.js'), ...args], root),
    read: (path) => readFileSync(locate(path), 'utf8'),
    exists: (path) => existsSync(locate(path)),
    remove: () => rmSync(scratch, { recursive: true, force: true }),
    write(contents) {
      for (const [path, content] of Object.entries(contents)) {
        mkdirSync(dirname(locate(path)), { recursive: true });
        writeFileSync(locate(path), toBytes(content));
      }
    },
  };
  try {
    project.write({ 'package.json': { private: true } });
    if (install.length > 0) installPacked(install, scratch, root);
    const read = (): Manifest => parseManifest(project.read('package.json'), 'package.json');
    const installed = Object.entries(read().devDependencies ?? {});
    project.write(files);
    const manifest = read();
    const missing = installed.filter(([name]) => !DEPENDENCY_FIELDS.some((field) => manifest[field]?.[name]));
    const devDependencies = { ...manifest.devDependencies, ...Object.fromEntries(missing) };
    if (missing.length > 0) project.write({ 'package.json': { ...manifest, devDependencies } });
    return project;
  } catch (error) {
    project.remove();
    throw error;
  }
}

function toBytes(content: Contents[string]): string | Buffer {
  return typeof content === 'string' || Buffer.isBuffer(content) ? content : `${JSON.stringify(content, null, 2)}\n`;
}

function installPacked(packages: (string | URL)[], scratch: string, root: string): void {
  for (const folder of packages.map((path) => (typeof path === 'string' ? resolve(path) : fileURLToPath(path)))) {
    if (!existsSync(join(folder, 'package.json'))) {
      throw new ExpectedError(`There is no package.json in ${folder}.`, 'Give "install" the folder of a package.');
    }
    npm(['pack', '--pack-destination', scratch], folder);
  }
  const tarballs = readdirSync(scratch).filter((name) => name.endsWith('.tgz'));
  // The command is the running copy, so a peer dependency on depmigrate needs no install.
  npm(
    ['install', '--save-dev', '--legacy-peer-deps', '--no-audit', '--no-fund', ...tarballs.map((name) => `../${name}`)],
    root,
  );
}

function npm(args: string[], cwd: string): void {
  const isWindows = process.platform === 'win32';
  const { code, stderr } = isWindows ? spawn('cmd.exe', ['/d', '/c', 'npm', ...args], cwd) : spawn('npm', args, cwd);
  if (code !== 0)
    throw new ExpectedError(`npm ${args[0]} failed in ${cwd}:\n${stderr.trim()}`, 'Remove the cause and run again.');
}

function spawn(command: string, args: string[], cwd: string): CommandResult {
  // Under `npm publish --dry-run` or `npm test -w`, these settings would reach the inner npm.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(dry_run|workspaces?|local_prefix)$/i.test(name),
  );
  const env = { ...Object.fromEntries(inherited), NO_COLOR: '1', FORCE_COLOR: undefined };
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) throw new ExpectedError(`Cannot run ${command}: ${error.message}`, 'Check that it is installed.');
  return { code: status ?? 2, stdout, stderr };
}
