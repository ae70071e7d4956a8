import { groupBy } from '../collections.js';
import { gitLines } from '../run-git.js';
import { type Commit, type History, changedBetween } from './history.js';

const MAX_LOOSE_COMMITS = 2000;

/** What commits were before they were rebased, amended, squashed or cherry-picked, as far as this clone still knows. */
export class Origins {
  /** The commits of reflogs and other branches that HEAD does not hold. */
  readonly #loose: Map<string, Commit[]>;
  /** How many moves ago HEAD first stood at a commit. */
  readonly #age = new Map<string, number>();
  readonly #rebasedFrom = new Map<string, string>();
  /** Where HEAD stood before the reset that a commit followed. */
  readonly #resetFrom = new Map<string, string>();

  constructor(readonly history: History) {
    const { root, head } = history.checkout;
    const loose = history.read([
      '-n',
      String(MAX_LOOSE_COMMITS),
      '--reflog',
      '--branches',
      '--remotes',
      'ORIG_HEAD',
      '--not',
      head,
    ]);
    const reflog = ['log', '-g', '-n', '1000', '--no-show-signature', '--format=%H %gs', 'HEAD', '--'];
    const moves = loose.length > 0 ? gitLines(root, reflog) : [];
    const ids = moves.map((move) => move.split(' ')[0]!);
    let finish: string | undefined;
    for (const [index, move] of moves.entries()) {
      this.#age.set(ids[index]!, index);
      const stage = /^\w+ (?:rebase|pull)[^:]* \((start|finish)\):/.exec(move)?.[1];
      if (stage === 'start' && finish && loose.some(({ id }) => id === ids[index + 1]))
        this.#rebasedFrom.set(finish, ids[index + 1]!);
      if (/^\w+ commit:/.test(move) && /^\w+ reset:/.test(moves[index + 1] ?? '') && ids[index + 2])
        this.#resetFrom.set(ids[index]!, ids[index + 2]!);
      if (stage) finish = stage === 'finish' ? ids[index] : undefined;
    }
    const age = ({ id }: Commit): number => this.#age.get(id) ?? moves.length;
    this.#loose = groupBy(
      loose.toSorted((a, b) => b.committed - a.committed || age(a) - age(b)),
      ({ key }) => key,
    );
  }

  /** The earlier copies of a commit, the latest first. A copy made from it, such as a backport, is none. */
  copiesOf(commit: Commit): Commit[] {
    const isYounger = ({ id }: Commit): boolean => (this.#age.get(id) ?? Infinity) < (this.#age.get(commit.id) ?? -1);
    return (this.#loose.get(commit.key) ?? []).filter(
      (copy) =>
        copy.id !== commit.id &&
        copy.committed <= commit.committed &&
        !isYounger(copy) &&
        !copy.named.includes(commit.id),
    );
  }

  /** The tip that `reset --soft` has squashed into a commit. After `reset --hard`, the two have no change in common. */
  squashedInto({ id }: Commit): string | undefined {
    const tip = this.#resetFrom.get(id);
    const [own, theirs] = tip ? [id, tip].map((end) => changedBetween(this.history.checkout, `${id}^..${end}`)) : [];
    return [...(own ?? [])].some(([path, blob]) => theirs!.get(path) === blob) ? tip : undefined;
  }

  /** The branches that were rebased or squashed to give a commit. */
  tipsOf(commit: Commit): string[] {
    const tips = new Set(commit.named.filter((id) => this.history.commit(id)));
    const open = new Set([commit, ...this.copiesOf(commit)]);
    for (const result of open) {
      const id = this.#rebasedFrom.get(result.id);
      // `git rebase main topic` starts wherever HEAD was, which may be a branch that has nothing to do with the result.
      const isSource =
        id && this.history.ahead(id, 100).some((earlier) => this.history.commit(earlier)?.authored === result.authored);
      if (!isSource || tips.has(id)) continue;
      tips.add(id);
      const tip = this.history.commit(id)!;
      for (const next of [tip, ...this.copiesOf(tip)]) open.add(next);
    }
    return [...tips];
  }
}
