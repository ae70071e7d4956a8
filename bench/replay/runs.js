import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import glob from 'fast-glob';
import { checkOut, migrate, withCopy } from './copy.js';

const ROOT = join(import.meta.dirname, '../..');
const TOOL = ['{bin,dist,migrations,registry}/**', 'package-lock.json', 'bench/replay/{copy,hunks}.js'];

/** Runs the command on a fresh copy. A job is all that decides the outcome, but for the tool itself. */
export function runFresh(clone, job) {
  return withCopy(clone, (root) => {
    checkOut(root, job);
    return migrate(root, job);
  });
}

/** A `runFresh` that keeps its outcomes in a folder, and uses them again while the job and the tool's bytes are the same. */
export function keepingRunsIn(folder) {
  const tool = createHash('sha256');
  for (const path of glob.sync(TOOL, { cwd: ROOT, ignore: ['**/cases/**'] }).sort())
    tool.update(`${path}\0`).update(readFileSync(join(ROOT, path)));
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return async (clone, job) => {
    const key = tool.copy().update(JSON.stringify([clone, job]));
    const path = join(folder, `${key.digest('hex')}.json`);
    if (existsSync(path)) return JSON.parse(readFileSync(path, 'utf8'));
    const outcome = await runFresh(clone, job);
    const draft = join(folder, randomUUID());
    writeFileSync(draft, JSON.stringify(outcome));
    renameSync(draft, path);
    return outcome;
  };
}
