import { tryGit } from '../run-git.js';
import { type Checkout, commitsNamedIn } from './checkout.js';

export interface Commit {
  id: string;
  parents: string[];
  /** When it was first written, in seconds. A rebase keeps this. */
  authored: number;
  committed: number;
  /** The same for a commit and its rebased, amended or cherry-picked copies. */
  key: string;
  /** The commits that its message says it was made from. */
  named: string[];
  /** The commits that its message says it takes back. */
  reverts: string[];
}

const FIELDS = ['%H', '%P', '%at', '%ct', '%ae', '%B'];

/** The commits behind a checkout, read in growing batches as a walk needs them. */
export class History {
  readonly #commits = new Map<string, Commit | undefined>();
  #batch = 100;

  constructor(readonly checkout: Checkout) {}

  /** Undefined for a commit that this clone lacks. */
  commit(id: string): Commit | undefined {
    if (!this.#commits.has(id)) {
      this.#commits.set(id, undefined);
      this.read(['-n', String(this.#batch), id]);
      this.#batch = Math.min(this.#batch * 3, 3000);
    }
    return this.#commits.get(id);
  }

  /** A commit and about `count` of its ancestors that have been read, nearest first: what a walk will ask about next. */
  ahead(id: string, count: number): string[] {
    const found = new Set(this.commit(id) ? [id] : []);
    for (const next of found) {
      if (found.size > count) break;
      for (const parent of this.#commits.get(next)?.parents ?? []) found.add(parent);
    }
    return [...found];
  }

  /** The commits that `git rev-list` gives for these arguments. */
  read(args: string[]): Commit[] {
    const format = `--format=%x00${FIELDS.join('%x00')}%x00`;
    const fields =
      tryGit(this.checkout.root, ['rev-list', '--ignore-missing', format, ...args, '--'])
        ?.toString()
        .split('\0') ?? [];
    const commits: Commit[] = [];
    for (let at = 1; at < fields.length; at += FIELDS.length + 1) {
      const [id = '', parents = '', authored, committed, author, message = ''] = fields.slice(at, at + FIELDS.length);
      commits.push({
        id,
        parents: parents.split(' ').filter(Boolean),
        authored: Number(authored),
        committed: Number(committed),
        key: [authored, author, message.split('\n')[0]].join(' '),
        named: commitsNamedIn(message),
        reverts: message.match(/(?<=^This reverts commit )[0-9a-f]{40,}/gm) ?? [],
      });
    }
    for (const commit of commits) this.#commits.set(commit.id, commit);
    return commits;
  }
}

/** The project's files that differ over a range such as `a..b` or `a...b`, each with its later blob, or zeros. */
export function changedBetween({ root }: Checkout, range: string): Map<string, string> {
  const args = ['diff', '--raw', '-z', '--relative', '--no-renames', '--no-abbrev', '--no-ext-diff', range, '--'];
  const listing = tryGit(root, args)?.toString() ?? '';
  return new Map(
    [...listing.matchAll(/:\d+ (?:100\d+|0+) \w+ (\w+) \w+\0([^\0]+)/g)].map(([, blob, path]) => [path!, blob!]),
  );
}
