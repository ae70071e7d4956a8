import type { Manager } from '../managers/manager.js';
import type { Published, PublishedVersion } from '../managers/published.js';
import type { Registries } from '../registry/entry.js';
import type { Npm } from '../surface/releases/npm.js';
import type { Dependency } from '../workspace/dependencies.js';
import type { Manifest } from '../workspace/manifest.js';
import type { Repository } from '../workspace/repository.js';
import type { ProjectNode } from './project-node.js';

/** A direct dependency at one version, with all the workspaces that have it at that version. */
export interface Direct {
  /** The name that it is imported by. */
  name: string;
  package: string;
  /** Undefined where nothing tells, as for `*` with no install and no lockfile. */
  version: string | undefined;
  manifest: Manifest;
  declarations: Dependency[];
  /** False for what comes from git or the disk. */
  isFromRegistry: boolean;
}

/** All that is known of a project when a step is planned. */
export interface Situation extends Registries {
  repository: Repository;
  npm: Npm;
  manager: Manager;
  node: ProjectNode;
  directs: Direct[];
  /** What the registry has of a direct dependency or its successor. It throws if the look-up failed. */
  published(name: string): Published | undefined;
}

export interface Move {
  direct: Direct;
  /** Undefined for an `@types` package that is no longer needed. */
  to: PublishedVersion | undefined;
  reason: string;
  /** What the step is for is `asked`; a `tied` package has one version to go to; a `raised` one may go further. */
  kind: 'asked' | 'tied' | 'raised';
}

/** What stands against a step. One that is no blocker becomes a finding. */
export interface Concern {
  direct: Direct;
  code: 'peers' | 'group' | 'engines' | 'age' | 'esm' | 'patch' | 'override' | 'failed';
  message: string;
  isBlocker: boolean;
}

/** Packages that are upgraded together. */
export interface UpgradeStep {
  /** The packages that it is for come first. */
  moves: Move[];
  concerns: Concern[];
  /** Why a package does not go to its newest release. */
  heldBack: string[];
}

export function blockersOf({ concerns }: UpgradeStep): Concern[] {
  return concerns.filter(({ isBlocker }) => isBlocker);
}

/** The name that a dependency has in its manifests after a move. An alias stays, whatever it stands for. */
export function nameAfter({ direct, to }: Move): string {
  return to && direct.name === direct.package ? to.name : direct.name;
}

/** `react to 19.2.0`, for the packages that a step is for. */
export function titleOf({ moves }: UpgradeStep): string {
  const asked = moves.filter(({ kind }) => kind === 'asked');
  return [
    ...new Set((asked.length > 0 ? asked : moves).map((move) => `${nameAfter(move)} to ${move.to?.version}`)),
  ].join(', ');
}
