import { execFile, execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix, resolve } from 'node:path';
import { promisify } from 'node:util';
import { HUNK_FLAGS, linesBefore, parseHunks } from './hunks.js';

const LAUNCHER = join(import.meta.dirname, '../../bin/depmigrate.js');
const MANIFEST =
  /(^|\/)(package\.json|package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-(lock|workspace)\.yaml|bun\.lock)$/;
const OUTPUT = { encoding: 'utf8', maxBuffer: 2 ** 30 };

/**
 * Calls `use` with a temporary repository that can read the clone's objects. It has no remote and no commit, so git
 * can fetch nothing and the command finds no history.
 */
export async function withCopy(clone, use) {
  const root = mkdtempSync(join(tmpdir(), 'depmigrate-replay-'));
  try {
    const objects = resolve(clone, git(clone, ['rev-parse', '--git-path', 'objects']).trim());
    git(root, ['init', '--quiet']);
    writeFileSync(join(root, '.git/objects/info/alternates'), `${objects}\n`);
    return await use(root);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

export function git(cwd, args, input) {
  const settings = ['core.quotePath=false', 'core.autocrlf=false', 'diff.noprefix=false', 'diff.mnemonicPrefix=false'];
  const flags = [...settings, 'color.ui=false'].flatMap((setting) => ['-c', setting]);
  return execFileSync('git', [...flags, ...args], { ...OUTPUT, cwd, input, stdio: 'pipe' });
}

/** Fills the copy with one commit's files and another's manifests. Files that a partial clone lacks are left out. */
export function checkOut(root, { sources, manifests }) {
  const list = (commit) => git(root, ['ls-tree', '-rz', commit]).split('\0').filter(Boolean);
  const isManifest = (entry) => MANIFEST.test(entry.slice(entry.indexOf('\t') + 1));
  const entries = [...list(sources).filter((entry) => !isManifest(entry)), ...list(manifests).filter(isManifest)];
  const hashes = entries.map((entry) => entry.split(/\s/)[2]);
  const kinds = git(root, ['cat-file', '--batch-check=%(objecttype)'], `${hashes.join('\n')}\n`).split('\n');
  const present = entries.filter((_, index) => kinds[index] === 'blob');
  git(root, ['update-index', '-z', '--index-info'], `${present.join('\0')}\0`);
  git(root, ['checkout-index', '--all', '--force', '--index']);
}

/** Runs the command for each package in each folder. Hunks and findings have the lines of the files as checked out. */
export async function migrate(root, { dirs, packages, optional = false, withStart = true }) {
  const findings = new Map();
  let hunks = [];
  for (const dir of dirs) {
    for (const { name, from } of packages) {
      const args = [name, '--json', ...(withStart ? ['--from', from] : []), ...(optional ? ['--optional'] : [])];
      const options = { ...OUTPUT, cwd: join(root, dir) };
      const run = await promisify(execFile)(process.execPath, [LAUNCHER, ...args], options).catch((cause) => {
        throw new Error(`depmigrate ${args.join(' ')} failed in ${dir}:\n${cause.stderr}`, { cause });
      });
      hunks = parseHunks(git(root, ['diff', ...HUNK_FLAGS]));
      for (const { path: relative, line, message } of JSON.parse(run.stdout).findings) {
        const path = locate(root, dir, relative);
        const finding = { path, ...linesBefore(hunks, path, line), message };
        findings.set(JSON.stringify(finding), finding);
      }
    }
  }
  return { hunks, findings: [...findings.values()], diff: git(root, ['diff']) };
}

/** A report's paths start at the project's root, which is `dir` or a folder above it. */
function locate(root, dir, path) {
  const here = posix.join(dir, path);
  return dir === '.' || existsSync(join(root, here)) ? here : locate(root, posix.dirname(dir), path);
}
