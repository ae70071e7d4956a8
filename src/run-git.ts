import { type SpawnSyncReturns, spawnSync } from 'node:child_process';

/** Runs git with a list of arguments. No shell is involved, and no path is a pattern. */
export function spawnGit(cwd: string, args: string[], input?: string | Buffer): SpawnSyncReturns<Buffer> {
  // A hook in a linked worktree gets GIT_DIR alone, with which git would take `cwd` for the top of the repository.
  const env = process.env['GIT_WORK_TREE'] ? process.env : { ...process.env, GIT_DIR: undefined };
  // Without optional locks git does not refresh its index, so reading stays reading.
  return spawnSync('git', ['--no-optional-locks', '--literal-pathspecs', ...args], {
    cwd,
    env,
    input,
    maxBuffer: 2 ** 31 - 1,
  });
}

/** What git prints for these arguments, or undefined if it fails or is not installed. */
export function tryGit(cwd: string, args: string[], input?: string | Buffer): Buffer | undefined {
  const { status, stdout } = spawnGit(cwd, args, input);
  return status === 0 ? stdout : undefined;
}

/** The lines that git prints; none if it fails. */
export function gitLines(cwd: string, args: string[], input?: string): string[] {
  return tryGit(cwd, args, input)?.toString().split('\n').filter(Boolean) ?? [];
}

/** The commit that is checked out, if any. */
export function headOf(cwd: string): string | undefined {
  return gitLines(cwd, ['rev-parse', '--verify', '-q', 'HEAD'])[0];
}
