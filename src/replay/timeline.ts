import { remember } from '../collections.js';
import type { Checkout } from '../git/checkout.js';
import { History } from '../git/history.js';
import { Origins } from '../git/origins.js';
import { Declaration, configsFor } from '../git/version-at.js';
import { LEDGER_PATH, type LedgerLine, appliedLines, readableLines } from '../ledger/ledger.js';
import type { Step } from '../plan/plan.js';
import { gitLines } from '../run-git.js';
import type { Repository } from '../workspace/repository.js';

/** Today's files, as a point in a graph of commits. */
export const TODAY = 'today';

/** How many commits that have the new version but not the ledger's line are searched for one with the old version. */
const MAX_BUMPED_COMMITS = 500;

/** The part of history in which one migration has been applied, and the commits at its edge. */
export interface Since {
  /** Each commit since, and what it was made from: its parents, and its earlier self if that lies before the upgrade. */
  sources: Map<string, string[]>;
  /** The newest commits with code as written for the old version. */
  bases: string[];
  /** The newest commits that lack the ledger's line but have the new version. Their code may be written for either. */
  doubtfulBases: string[];
  /** The commits from before the upgrade that have been taken back since. */
  reverted: string[];
  /** A shallow clone ends before a base is reached. */
  isCutOff: boolean;
}

/** Tells where in history a migration was applied. */
export class Timeline {
  readonly history: History;
  readonly #ledgers = new Map<string | undefined, LedgerLine[]>();
  readonly #ledgerOf = new Map<string, LedgerLine[]>();
  readonly #hasLine = new Map<LedgerLine[], Map<Step, boolean>>();
  readonly #old = new Map<string, boolean>();
  readonly #independent = new Map<string, string[]>();
  readonly #looked = { ledger: new Set<string>(), manifests: new Set<string>() };
  readonly #manifests: string[];
  /** Repeatable migrations are harmless on any code, so with those alone every commit without their line will do as a base. */
  readonly #isLedgerEnough: boolean;
  #origins: Origins | undefined;

  /** `heads` are the commits that today's files are made from. */
  constructor(
    readonly checkout: Checkout,
    readonly repository: Repository,
    readonly heads: string[],
    steps: Step[],
    /** The commit that a revert in progress takes back. */
    readonly reverting?: string,
  ) {
    this.history = new History(checkout);
    this.#isLedgerEnough = steps.every(({ entry }) => entry.repeatable);
    this.#manifests = [...new Set(steps.flatMap(({ site }) => configsFor(repository, site)))];
  }

  #readLedger(commit: string): LedgerLine[] {
    const { objects } = this.checkout;
    if (!this.#looked.ledger.has(commit)) this.#lookAhead(commit, this.#looked.ledger, [LEDGER_PATH]);
    const id = objects.idAt(commit, LEDGER_PATH);
    return remember(this.#ledgers, id, () => readableLines(objects.text(id) ?? ''));
  }

  hasLine(commit: string, step: Step): boolean {
    const ledger = remember(this.#ledgerOf, commit, () => this.#readLedger(commit));
    const known = remember(this.#hasLine, ledger, () => new Map());
    return remember(known, step, () => appliedLines(ledger, step.site, step.entry.id).length > 0);
  }

  /** Whether a commit has neither the ledger's line nor the new version. */
  isOld(commit: string, step: Step): boolean {
    return !this.hasLine(commit, step) && (this.#isLedgerEnough || this.#isBelow(commit, step) === true);
  }

  since(step: Step): Since {
    const sources = new Map([[TODAY, this.heads]]);
    const [old, bumped, edge] = [new Set<string>(), new Set<string>(), new Set<string>()];
    const reverted = this.reverting && this.isOld(this.reverting, step) ? [this.reverting] : [];
    let [isCutOff, isComplete] = [false, true];
    for (const [child, parents] of sources) {
      for (const id of parents) {
        const commit = this.history.commit(id);
        const hasLine = commit && this.hasLine(id, step);
        const isBelow = commit && !hasLine && (this.#isLedgerEnough || this.#isBelow(id, step));
        if (!commit || isBelow === undefined) continue;
        if (isBelow) old.add(id);
        else if (!hasLine && !bumped.has(child)) edge.add(id);
        if (isBelow || sources.has(id)) continue;
        if (!hasLine) bumped.add(id);
        isComplete &&= bumped.size < MAX_BUMPED_COMMITS;
        isCutOff ||= this.checkout.isShallow && commit.parents.length === 0;
        const undone = commit.reverts.filter((other) => this.history.commit(other) && this.isOld(other, step));
        const restored = undone.flatMap((other) => this.history.commit(other)!.parents.slice(0, 1));
        reverted.push(...undone);
        sources.set(id, [
          ...(hasLine || isComplete ? commit.parents : []),
          ...this.#earlierSelves(id, step),
          ...restored,
        ]);
      }
    }
    if (old.size > 0 || isCutOff || !isComplete) {
      return { sources, reverted, isCutOff, bases: this.#newest(old), doubtfulBases: this.#newest(edge) };
    }
    // The project has had the new version all along, so only the ledger tells migrated code from the rest.
    for (const id of bumped) sources.delete(id);
    return { sources, reverted, isCutOff, bases: this.#newest(edge), doubtfulBases: [] };
  }

  get origins(): Origins {
    return (this.#origins ??= new Origins(this.history));
  }

  #earlierSelves(id: string, step: Step): string[] {
    const { origins } = this;
    const commit = this.history.commit(id)!;
    const hasLine = this.hasLine(id, step);
    const copy = origins
      .copiesOf(commit)
      .find((other) => this.isOld(other.id, step) || (hasLine && !this.hasLine(other.id, step)));
    const tips = origins.tipsOf(commit).filter((tip) => !this.hasLine(tip, step));
    return [...new Set([copy?.id, ...tips, origins.squashedInto(commit)].filter((other) => other !== undefined))];
  }

  /** Undefined where the commit does not have the package at all. */
  #isBelow(commit: string, { entry, site }: Step): boolean | undefined {
    if (!this.#looked.manifests.has(commit)) this.#lookAhead(commit, this.#looked.manifests, this.#manifests);
    const key = JSON.stringify([commit, site.name, site.workspace, entry.version]);
    if (this.#old.has(key)) return this.#old.get(key);
    const isBelow = Declaration.at(this.checkout, commit, this.repository, site)?.isBelow(entry.version);
    if (isBelow !== undefined) this.#old.set(key, isBelow);
    return isBelow;
  }

  #lookAhead(commit: string, looked: Set<string>, paths: string[]): void {
    const commits = this.history.ahead(commit, Math.max(10, looked.size * 2));
    this.checkout.objects.load(this.checkout.objects.idsAt(commits, paths));
    for (const id of [commit, ...commits]) looked.add(id);
  }

  /** Those that are not an ancestor of another. */
  #newest(commits: Set<string>): string[] {
    if (commits.size < 2) return [...commits];
    return remember(this.#independent, [...commits].join(), () => {
      const newest = gitLines(this.checkout.root, ['merge-base', '--independent', ...commits]);
      return newest.length > 0 ? newest : [...commits];
    });
  }
}
