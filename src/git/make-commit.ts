import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ExpectedError } from '../errors.js';
import { type Environment, lastWords, runProgram } from '../managers/run-program.js';
import { gitLines, spawnGit, tryGit } from '../run-git.js';
import { listSome } from '../wording.js';
import { openCheckout } from './checkout.js';

/** The paths, from the top of the repository, that differ from HEAD or are untracked. Installed packages do not count. */
export function dirtyPaths(root: string, untracked: 'all' | 'no' = 'all'): string[] {
  const lines = tryGit(root, ['status', '--porcelain', '-z', '--no-renames', `--untracked-files=${untracked}`])
    ?.toString()
    .split('\0');
  const isInstalled = (line: string): boolean => /^\?\? (.*\/)?node_modules\//.test(line);
  return (lines ?? []).filter((line) => line && !isInstalled(line)).map((line) => line.slice(3));
}

/** Refuses a project in which a commit would fail, or would take other work along. */
export async function requireCommittable(root: string, env: Environment): Promise<void> {
  const checkout = openCheckout(root);
  if (typeof checkout === 'string')
    throw new ExpectedError(`--commit needs git, and ${checkout}.`, 'Leave --commit out.');
  const dirty = dirtyPaths(root);
  if (dirty.length > 0) {
    throw new ExpectedError(
      `--commit needs a clean tree, and git lists ${listSome(dirty, 3)}.`,
      'Commit or stash that first, or leave --commit out.',
    );
  }
  if (!(await runProgram('git', ['var', 'GIT_COMMITTER_IDENT'], { cwd: root, env })).isOk)
    throw new ExpectedError('--commit needs to know who you are.', 'Set user.name and user.email with git config.');
}

/** Whether most of the latest subjects read like `fix(scope): …`, which a hook may insist on. */
export function usesConventionalSubjects(root: string): boolean {
  const subjects = gitLines(root, ['log', '-20', '--no-merges', '--format=%s']);
  return subjects.filter((subject) => /^[a-z]+(\(.+\))?!?: /.test(subject)).length * 2 > subjects.length;
}

/** Commits these paths of `dirtyPaths` and no others, with the project's hooks. If that fails, nothing stays staged. */
export async function makeCommit(
  root: string,
  { paths, message, scratch, env }: { paths: string[]; message: string; scratch: string; env: Environment },
): Promise<void> {
  const [top = root] = gitLines(root, ['rev-parse', '--show-toplevel']);
  const [list, file] = [['--pathspec-from-file=-', '--pathspec-file-nul'], join(scratch, 'message')];
  const head = (): string | undefined => gitLines(root, ['rev-parse', 'HEAD'])[0];
  const before = head();
  writeFileSync(file, message);
  spawnGit(top, ['add', '--all', ...list], paths.join('\0'));
  const outcome = await runProgram('git', ['commit', '--quiet', '--cleanup=whitespace', '--file', file], {
    cwd: top,
    env,
  });
  if (head() !== before) return;
  spawnGit(top, ['reset', '--quiet', ...list], paths.join('\0'));
  throw new ExpectedError(`git commit failed:\n${lastWords(outcome)}`, 'Mend what it names, or leave --commit out.');
}
