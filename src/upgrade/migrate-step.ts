import { posix } from 'node:path';
import type { Step } from '../plan/plan.js';
import type { Request } from '../plan/request.js';
import { prepare } from '../run/prepare.js';
import { type Result, runPlan } from '../run/run-plan.js';
import { shippedRegistry } from '../surface/releases/shipped-registry.js';
import type { FileSource } from '../tree/file-source.js';
import { overlay } from '../tree/overlay.js';
import type { FileChange, FileState } from '../tree/tree.js';
import { valueAt } from '../workspace/manifest.js';
import { compareVersions, releaseOf } from '../workspace/versions.js';
import { membersOf } from './situation.js';
import { type Move, type Situation, nameAfter } from './step.js';

/** The project as these changes and an install would leave it, as far as planning looks. */
export function previewSource(source: FileSource, moves: Move[], changes: FileChange[]): FileSource {
  const installed = moves.flatMap((move) =>
    move.direct.declarations.map(({ workspace }): [string, FileState | undefined] => [
      posix.join(workspace, 'node_modules', nameAfter(move), 'package.json'),
      move.to && {
        content: Buffer.from(JSON.stringify({ name: move.to.name, version: move.to.version })),
        mode: 0o644,
      },
    ]),
  );
  return overlay(source, new Map([...changes.map(({ path, after }) => [path, after] as const), ...installed]));
}

/** The registries that the new versions ship, fetched into the cache. */
export async function registriesShippedBy({ npm }: Situation, moves: Move[]): Promise<string[]> {
  const shipping = moves.flatMap(({ to }) => (to && valueAt(to.manifest, 'depmigrate', 'updates') ? to : []));
  const copies = await Promise.all(shipping.map(({ name, version }) => npm.fetch(name, version)));
  return copies.flatMap(shippedRegistry);
}

interface Subject {
  source: FileSource;
  moves: Move[];
  request: Request;
  /** Whether the project cannot show the new versions' files: they are not installed yet, or lie in Yarn's zip files. */
  isUnseen: boolean;
}

/** Runs the migrations of all that a step has moved, in memory, from the version that each workspace was on. */
export async function migrateStep(
  situation: Situation,
  { source, moves, request, isUnseen }: Subject,
): Promise<Result> {
  const moved = moves.flatMap((move) => {
    const version = releaseOf(move.direct.version);
    const start = version ? { version, source: 'before the bump' } : undefined;
    return move.direct.declarations.map(({ workspace }) => ({ name: nameAfter(move), workspace, start }));
  });
  const shipped = isUnseen ? await registriesShippedBy(situation, moves) : [];
  const prepared = prepare(source, {
    ...request,
    packages: request.packages.map((name) => {
      const move = moves.find(({ direct }) => direct.name === name);
      return move ? nameAfter(move) : name;
    }),
    registries: [...request.registries, ...shipped],
    upgrade: { moved, workspaces: membersOf(situation.repository, situation.manager) },
  });
  // Given so, a shipped entry counts as the project's own, which runs whatever the start and needs no trust.
  const plan = prepared.plan.map((step): Step => {
    const { entry, site, start, recorded } = step;
    if (!shipped.includes(entry.registry.file)) return step;
    const skipped = { ...step, status: 'skipped', means: undefined, inBases: false } as const;
    if (start && !entry.repeatable && !recorded && compareVersions(entry.version, start.version) <= 0)
      return { ...skipped, action: 'none', reason: `at or below the start ${start.version}` };
    const isTrusted = [...prepared.request.packages, ...prepared.repository.config.trust].includes(site.name);
    const reason = `it is code from ${site.name}; to allow it, list that under "depmigrate.trust" in package.json`;
    return entry.implementation && !isTrusted && step.action === 'apply'
      ? { ...skipped, action: 'leave', reason }
      : step;
  });
  return runPlan({ ...prepared, plan });
}
