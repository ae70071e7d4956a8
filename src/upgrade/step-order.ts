import { groupsOf } from '../registry/companions.js';
import { moveTogether } from './move-together.js';
import { askedMoves, planStep } from './plan-step.js';
import { majorOf } from './ranges.js';
import { type Direct, type Move, type Situation, type UpgradeStep, blockersOf, nameAfter } from './step.js';

function crossesMajor({ direct, to }: Move): boolean {
  return direct.version !== undefined && to !== undefined && majorOf(to.version) !== majorOf(direct.version);
}

/** The names of the dependencies that a registry has, and whose version is known. A mere peer range is not upgraded unasked. */
export function upgradableNames({ directs, published }: Situation): string[] {
  const isInstalled = ({ declarations }: Direct): boolean =>
    declarations.some(({ field }) => field !== 'peerDependencies');
  const own = directs.filter((one) => one.isFromRegistry && one.version && isInstalled(one) && published(one.package));
  return [...new Set(own.map(({ name }) => name))].sort();
}

/**
 * Gives the steps towards the newest majors of some packages, one at a time. A host goes before its plugins, which would
 * pull it along, a small step before a large one, and one whose peers clash goes last.
 */
export class StepOrder {
  readonly #names: Set<string>;
  readonly #leftOut: UpgradeStep[] = [];

  constructor(names: string[]) {
    this.#names = new Set(names);
  }

  /** What this step would have done is not tried again as part of another. */
  leaveOut(step: UpgradeStep): void {
    this.#leftOut.push(step);
  }

  async next(situation: Situation): Promise<UpgradeStep | undefined> {
    const [first] = [...this.#names]
      .flatMap((name) => this.#candidate(situation, name) ?? [])
      .sort((a, b) => Number(a.hasClash) - Number(b.hasClash) || a.pulls - b.pulls || a.size - b.size);
    if (!first) return undefined;
    const step = await planStep(situation, [{ name: first.name }]);
    // A member that its group has left behind would only rise to a major that the others are past.
    const stranded = step.concerns.filter(({ code }) => code === 'group').map(({ direct }) => direct.name);
    for (const name of [first.name, ...stranded]) this.#names.delete(name);
    if (!first.needs) return step;
    const { direct, to } = first.needs.moves[0]!;
    const message = `It needs ${to!.name} ${majorOf(to!.version)}, whose own step is left out. Settle that one first.`;
    return { ...step, concerns: [{ direct, code: 'failed', message, isBlocker: true }] };
  }

  #candidate(situation: Situation, name: string): Candidate | undefined {
    const asked = askedMoves(situation, { name }).moves;
    const own = asked.find(crossesMajor);
    if (!own) return void this.#names.delete(name);
    const together = moveTogether(situation, asked);
    const all = [...together.moves.values()];
    const moves = all.filter(crossesMajor);
    const needs = this.#leftOut.find((step) => moves.some((move) => isAlike(move, step.moves[0]!)));
    if (needs?.moves.some((move) => isAlike(own, move))) return undefined;
    const hosts = [
      ...Object.keys(own.to!.manifest.peerDependencies ?? {}),
      ...groupsOf(situation.groups, name).flatMap(([lead]) => (lead === name ? [] : lead!)),
    ];
    const pulled = all.filter(({ direct }) => hosts.includes(direct.name));
    return {
      name,
      needs,
      hasClash: together.clashes.length > 0,
      size: moves.length,
      pulls: pulled.length + pulled.filter(crossesMajor).length,
    };
  }
}

interface Candidate {
  name: string;
  hasClash: boolean;
  size: number;
  /** How many of its hosts it takes along: its peers, and the first of its group. A new major counts twice. */
  pulls: number;
  /** A step that was left out, and whose package this one would move in the same way. */
  needs: UpgradeStep | undefined;
}

function isAlike(one: Move, other: Move): boolean {
  return one.direct.name === other.direct.name && majorOf(one.to!.version) === majorOf(other.to?.version ?? '0');
}

/** All the steps, each planned as if those before it that are not blocked had been taken. */
export async function listSteps(start: Situation, names: string[]): Promise<UpgradeStep[]> {
  const order = new StepOrder(names);
  const steps: UpgradeStep[] = [];
  let situation = start;
  for (let step; (step = await order.next(situation));) {
    steps.push(step);
    if (blockersOf(step).length > 0) order.leaveOut(step);
    else situation = { ...situation, directs: directsAfter(situation.directs, step) };
  }
  return steps;
}

function directsAfter(directs: Direct[], { moves }: UpgradeStep): Direct[] {
  return directs.flatMap((direct) => {
    const move = moves.find((one) => one.direct === direct);
    if (!move) return direct;
    const { to } = move;
    return to ? { ...direct, name: nameAfter(move), package: to.name, version: to.version, manifest: to.manifest } : [];
  });
}
