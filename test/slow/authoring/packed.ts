import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import glob from 'fast-glob';
import { project, repositoryRoot } from '../../support/project.js';

const manifest = JSON.parse(readFileSync(join(repositoryRoot, 'package.json'), 'utf8'));

/** Links packages of one `node_modules`, by default all, into a folder's own. */
export function link(folder, from, names = readdirSync(from).filter((name) => !name.startsWith('.'))) {
  for (const name of names) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(join(from, name), join(folder, 'node_modules', name));
  }
}

/** Installs depmigrate in a folder as npm packs it, with only its declared dependencies in reach. */
export function installPacked(folder) {
  // It is packed from a copy with no `prepare` script, which would rebuild `dist` under the other tests.
  const copy = project({ 'package.json': { ...manifest, scripts: {} } });
  for (const path of glob.sync(manifest.files, { cwd: repositoryRoot, onlyFiles: false })) {
    cpSync(join(repositoryRoot, path), copy.path(path), { recursive: true });
  }
  const tarball = execFileSync('npm', ['pack', '--silent'], { cwd: copy.root, encoding: 'utf8' }).trim();
  const target = join(folder, 'node_modules/depmigrate');
  mkdirSync(target, { recursive: true });
  execFileSync('tar', ['-xzf', copy.path(tarball), '--strip-components=1'], { cwd: target });
  link(target, join(repositoryRoot, 'node_modules'), Object.keys(manifest.dependencies));
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync('../depmigrate/bin/depmigrate.js', join(folder, 'node_modules/.bin/depmigrate'));
}
