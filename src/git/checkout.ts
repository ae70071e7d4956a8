import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { remember } from '../collections.js';
import { ExpectedError, codeOf } from '../errors.js';
import { gitLines, spawnGit } from '../run-git.js';
import { ROOT_FILES } from '../tree/file-source.js';
import type { Repository } from '../workspace/repository.js';
import { GitObjects } from './objects.js';

/** The git checkout that a project lies in. */
export interface Checkout {
  /** The project's root, which may be a subfolder of the repository. */
  root: string;
  gitFolder: string;
  head: string;
  isShallow: boolean;
  objects: GitObjects;
}

/** A merge, rebase, cherry-pick, revert or applied stash that has stopped. */
export interface Operation {
  name: 'merge' | 'rebase' | 'cherry-pick' | 'revert' | 'stash';
  /** The commits that are being brought in. */
  incoming: string[];
  /** For a revert, the commit that it takes back. */
  reverted?: string;
}

const checkouts = new WeakMap<Repository, Checkout | string>();

/** The project's checkout, or why there is no history to look at. */
export function checkoutOf(repository: Repository): Checkout | string {
  return remember(checkouts, repository, () => openCheckout(repository.source.root));
}

/** Whether the project is committed, so that there is something to replay. */
export function hasHistory(repository: Repository): boolean {
  const checkout = checkoutOf(repository);
  return typeof checkout !== 'string' && ROOT_FILES.some((name) => checkout.objects.idAt(checkout.head, name));
}

export function openCheckout(root: string): Checkout | string {
  const args = [
    'rev-parse',
    '--show-prefix',
    '--absolute-git-dir',
    '--is-shallow-repository',
    '--verify',
    '-q',
    'HEAD',
  ];
  const { status, stdout, stderr, error } = spawnGit(root, args);
  if (error && codeOf(error) === 'ENOENT' && existsSync(root)) return 'git is not installed';
  if (status === 1) return 'the repository has no commit yet';
  if (stderr?.includes('safe.directory')) return 'git does not trust the owner of the repository (see safe.directory)';
  if (status !== 0) return 'the project is not in a git repository';
  const [prefix, gitFolder, shallow, head] = stdout.toString().split('\n') as [string, string, string, string];
  return { root, gitFolder, head, isShallow: shallow === 'true', objects: new GitObjects(root, prefix) };
}

/** The commit that `--base` names. */
export function resolveBase(checkout: Checkout | string, ref: string): string {
  if (ref.startsWith('-'))
    throw new ExpectedError(`--base ${ref}: a ref cannot start with "-".`, 'Name a commit, branch or tag.');
  if (typeof checkout === 'string') throw new ExpectedError(`--base needs git, and ${checkout}.`, 'Leave --base out.');
  const [id] = gitLines(checkout.root, ['rev-parse', '--verify', '-q', `${ref}^{commit}`]);
  if (id && /^[0-9a-f]+$/.test(id)) return id;
  const hint = checkout.isShallow
    ? 'This clone is shallow: run git fetch --unshallow.'
    : 'Name a commit, branch or tag.';
  throw new ExpectedError(`--base ${ref}: there is no such commit.`, hint);
}

/** One of the small files in which git keeps its state. */
export function stateFile({ gitFolder }: Checkout, name: string): string | undefined {
  return existsSync(join(gitFolder, name)) ? readFileSync(join(gitFolder, name), 'utf8') : undefined;
}

export function operationIn(checkout: Checkout): Operation | undefined {
  const ids = (name: string): string[] => stateFile(checkout, name)?.match(/^[0-9a-f]{40,}/gm) ?? [];
  // Git leaves REBASE_HEAD behind when a rebase ends.
  const isRebasing = ['rebase-merge', 'rebase-apply'].some((name) => existsSync(join(checkout.gitFolder, name)));
  const [reverted] = ids('REVERT_HEAD');
  const operations: Operation[] = [
    { name: 'merge', incoming: ids('MERGE_HEAD') },
    { name: 'rebase', incoming: isRebasing ? ids('REBASE_HEAD') : [] },
    { name: 'cherry-pick', incoming: ids('CHERRY_PICK_HEAD') },
    {
      name: 'revert',
      incoming: reverted ? checkout.objects.resolve([`${reverted}^`]).filter((id) => id !== undefined) : [],
      reverted,
    },
    { name: 'merge', incoming: commitsNamedIn(stateFile(checkout, 'SQUASH_MSG') ?? '') },
  ];
  return operations.find(({ incoming }) => incoming.length > 0);
}

/** The commits that a message written by `merge --squash` or `cherry-pick -x` says it was made from. */
export function commitsNamedIn(message: string): string[] {
  const named =
    /^Squashed commit of the following:\s+commit ([0-9a-f]{40,})|^\(cherry picked from commit ([0-9a-f]{40,})\)/gm;
  return [...message.matchAll(named)].map((match) => (match[1] ?? match[2])!);
}

/** The refs that the default branch may have, the likeliest first. */
export const DEFAULT_BRANCHES: string[] = [
  'refs/remotes/origin/HEAD',
  ...['remotes/origin', 'heads'].flatMap((place) => ['main', 'master', 'trunk'].map((name) => `refs/${place}/${name}`)),
];

/** Where HEAD left the default branch. */
export function forkPoint({ root, head, objects }: Checkout): string | undefined {
  const tip = objects.resolve(DEFAULT_BRANCHES).find(Boolean);
  return tip === head ? head : tip && gitLines(root, ['merge-base', head, tip])[0];
}
