import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot } from './project.js';

/** The `node_modules` of a folder of `test/packages`. */
export function installed(name) {
  const folder = join(repositoryRoot, 'test/packages', name, 'node_modules');
  if (!existsSync(folder)) throw new Error(`Run: npm run install:test-packages -- ${name}`);
  return folder;
}

/** Makes those packages the project's `node_modules`, in place of any that it had from here. */
export function install(app, name) {
  rmSync(app.path('node_modules'), { force: true });
  symlinkSync(installed(name), app.path('node_modules'));
}

/** Runs Node in the project and gives its standard output. A failure throws with all that it printed. */
export function node(app, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: app.root, encoding: 'utf8' });
  if (status !== 0) throw new Error(`node ${args.join(' ')} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
}

/** Runs the compiler in the project, with its `tsconfig.json`. A type error throws. */
export function tsc(app, ...args) {
  return node(app, join(repositoryRoot, 'node_modules/typescript/bin/tsc'), ...args);
}
