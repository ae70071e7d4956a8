import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { remember } from '../collections.js';
import { ExpectedError } from '../errors.js';
import { gitLines, spawnGit, tryGit } from '../run-git.js';
import { decode } from '../tree/encoding.js';
import type { Checkout, Operation } from './checkout.js';

/** The three versions of a file that a merge starts from. One is undefined where that commit lacks the file. */
export interface Sides<Value> {
  base: Value;
  ours: Value;
  theirs: Value;
}

export interface Conflict {
  path: string;
  blobs: Partial<Sides<string>>;
  /** False for a link or a submodule. */
  isFile: boolean;
}

/** The project's files that the index has as unmerged. */
export function conflictsIn({ root, objects }: Checkout): Conflict[] {
  const conflicts = new Map<string, Conflict>();
  const listing = tryGit(root, ['ls-files', '-z', '--unmerged'])?.toString() ?? '';
  for (const [, mode, blob, stage, path] of listing.matchAll(/(\d+) (\w+) ([123])\t([^\0]+)/g)) {
    const conflict = remember(conflicts, path!, () => ({ path: path!, blobs: {}, isFile: true }));
    conflict.blobs[(['base', 'ours', 'theirs'] as const)[Number(stage) - 1]!] = blob;
    conflict.isFile &&= mode!.startsWith('100');
  }
  objects.load([...conflicts.values()].flatMap(({ blobs, isFile }) => (isFile ? Object.values(blobs) : [])));
  return [...conflicts.values()];
}

/** The stash that these conflicts come from. Git keeps no note of that, but it keeps the stash. */
export function stashBehind({ root, objects }: Checkout, conflicts: Conflict[]): Operation | undefined {
  const stashes = gitLines(root, ['stash', 'list', '--no-show-signature', '--format=%H']);
  const stash = stashes.find((id) => conflicts.every(({ path, blobs }) => objects.idAt(id, path) === blobs.theirs));
  return stash && conflicts.length > 0 ? { name: 'stash', incoming: [stash] } : undefined;
}

/** Git's own three-way merge of one file. Undefined for a binary one. */
export function mergeFile(
  root: string,
  sides: Sides<Buffer | undefined>,
  options: string[],
): { content: Buffer; isClean: boolean } | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'depmigrate-'));
  try {
    const paths = (['ours', 'base', 'theirs'] as const).map((side) => {
      writeFileSync(join(folder, side), sides[side] ?? '');
      return join(folder, side);
    });
    const { status, stdout } = spawnGit(root, ['merge-file', '-p', ...options, ...paths]);
    return status !== null && status < 128 ? { content: stdout, isClean: status === 0 } : undefined;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Whether a conflicted file is as git left it. If it is not, a person has begun to settle it. */
export function isAsGitLeftIt(
  { root, objects }: Checkout,
  { path, blobs }: Conflict,
  content: Buffer | undefined,
): boolean {
  const textOf = (bytes: Buffer | undefined): string | undefined =>
    bytes && decode(bytes).text.replaceAll('\r\n', '\n');
  const text = textOf(content);
  if (!blobs.ours || !blobs.theirs) return text === textOf(objects.blob(blobs.ours ?? blobs.theirs));
  if (text === undefined || !text.includes('<<<<<<<')) return false;
  if (text === textOf(objects.blob(objects.idAt('AUTO_MERGE', path)))) return true;
  // Older versions of git keep no copy of what they wrote. The file is theirs if each side of it is as a merge gives it.
  const sides = { base: objects.blob(blobs.base), ours: objects.blob(blobs.ours), theirs: objects.blob(blobs.theirs) };
  const region = /^<{7}.*\n([^]*?)^(?:\|{7}.*\n[^]*?^)?={7}\n([^]*?)^>{7}.*\n?/gm;
  return ['--ours', '--theirs'].every(
    (side, index) =>
      text.replace(region, `$${index + 1}`).trimEnd() === textOf(mergeFile(root, sides, [side])?.content)?.trimEnd(),
  );
}

/** Marks files as settled, in the state that they have on disk. */
export function stage({ root }: Checkout, paths: string[]): void {
  const { status, stderr } = spawnGit(
    root,
    ['update-index', '--add', '--remove', '-z', '--stdin'],
    paths.map((path) => `${path}\0`).join(''),
  );
  if (status !== 0)
    throw new ExpectedError(
      `Git cannot stage the settled files: ${stderr.toString().split('\n')[0]}`,
      'Nothing was changed. Remove the cause and run again.',
    );
}
