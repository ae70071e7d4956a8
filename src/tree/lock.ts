import { existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { ExpectedError, codeOf, messageOf } from '../errors.js';
import { STATE_FOLDER, makeStateFolder, statePath, tidyStateFolder } from './state-folder.js';

/** A process on another machine or in another container cannot be asked, so its lock counts for this long. */
const FOREIGN_LOCK_MS = 10 * 60 * 1000;
const ATTEMPTS = 4;

/** A lock is an empty file whose name tells the holder, so there is no moment at which it is half written. */
const LOCK_NAME = /^lock\.(\d+)\.(\d*)\.\w+\.(.*)$/;

/**
 * Takes the project for this run, and gives the function that lets go of it. Each run makes its own file and then looks
 * for others, so a dead run's lock can be removed with no race.
 */
export function lock(root: string): () => void {
  const name = ['lock', process.pid, startOf(process.pid) ?? '', Math.random().toString(36).slice(2), host()].join('.');
  const release = (): void => {
    try {
      rmSync(statePath(root, name), { force: true });
    } catch {
      // The lock of a process that has ended blocks nothing.
    }
    tidyStateFolder(root);
  };
  for (let attempt = 1; ; attempt++) {
    let holder: string | undefined;
    try {
      makeStateFolder(root);
      writeFileSync(statePath(root, name), '');
      const others = lockNames(root).filter((other) => other !== name);
      holder = others.find((other) => isHeld(root, other));
      if (holder === undefined) {
        for (const other of others) rmSync(statePath(root, other), { force: true });
        return release;
      }
    } catch (error) {
      release();
      // A run that was just ending has taken the folder away.
      if (codeOf(error) === 'ENOENT' && attempt < ATTEMPTS) continue;
      if (error instanceof ExpectedError) throw error;
      const hint = 'Nothing was written. Remove the cause and run again, or look first with --dry-run.';
      throw new ExpectedError(`Cannot write in ${STATE_FOLDER}: ${messageOf(error)}`, hint);
    }
    release();
    if (attempt >= ATTEMPTS) throw busy(holder);
    // Two runs that start together see each other; after a pause of chance length, one of them is first.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.random() * 30);
  }
}

/** Whether a run is at work in the project. */
export function isLocked(root: string): boolean {
  return lockNames(root).some((name) => isHeld(root, name));
}

function lockNames(root: string): string[] {
  return existsSync(statePath(root)) ? readdirSync(statePath(root)).filter((name) => LOCK_NAME.test(name)) : [];
}

function isHeld(root: string, name: string): boolean {
  const [, pid, start, machine] = LOCK_NAME.exec(name)!;
  if (machine !== host()) {
    return Date.now() - (statSync(statePath(root, name), { throwIfNoEntry: false })?.mtimeMs ?? 0) < FOREIGN_LOCK_MS;
  }
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
  return start === '' || start === startOf(Number(pid));
}

/** When a living process started, where the system tells. It sets a process apart from a later one with its number. */
function startOf(pid: number): string | undefined {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)!.split(' ');
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch {
    return undefined;
  }
}

function host(): string {
  return hostname().replace(/[^\w.-]/g, '_');
}

function busy(name: string): ExpectedError {
  const [, pid, , machine] = LOCK_NAME.exec(name)!;
  return new ExpectedError(
    `Another depmigrate run is at work in this project (process ${pid}${machine === host() ? '' : ` on ${machine}`}).`,
    `Wait for it to end, and run again.${machine === host() ? '' : ` If it has died, delete ${STATE_FOLDER}/${name}.`}`,
  );
}
