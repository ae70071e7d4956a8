import { spawnSync } from 'node:child_process';

/** What git prints for these arguments, or undefined if it fails or is not installed. No shell is involved. */
export function tryGit(cwd: string, args: string[], input?: string | Buffer): Buffer | undefined {
  // Without optional locks git does not refresh its index, so reading stays reading.
  const { status, stdout } = spawnSync('git', ['--no-optional-locks', ...args], { cwd, input, maxBuffer: 2 ** 31 - 1 });
  return status === 0 ? stdout : undefined;
}
