import { posix } from 'node:path';
import type { Step } from '../plan/plan.js';
import { type Prepared, prepare } from '../run/prepare.js';
import type { Request } from '../run/request.js';
import type { Npm } from '../surface/releases/npm.js';
import { shippedRegistry } from '../surface/releases/shipped-registry.js';
import type { FileSource } from '../tree/file-source.js';
import { overlay } from '../tree/overlay.js';
import type { FileChange, FileState } from '../tree/tree.js';
import { compareVersions } from '../workspace/versions.js';
import type { Bump, Upgrade } from './plan-bumps.js';
import { nameAfter } from './write-bumps.js';

/** The project as the install would leave it, as far as planning looks: with the new manifests and installed versions. */
export function previewSource(source: FileSource, bumps: Bump[], changes: FileChange[]): FileSource {
  const installed = bumps.map((bump): [string, FileState | undefined] => [
    posix.join(bump.dependency.workspace, 'node_modules', nameAfter(bump), 'package.json'),
    bump.to && {
      content: Buffer.from(JSON.stringify({ name: bump.to.package, version: bump.to.version })),
      mode: 0o644,
    },
  ]);
  return overlay(source, new Map([...changes.map(({ path, after }) => [path, after] as const), ...installed]));
}

/**
 * The plan for a version whose files the project cannot show: it is not installed yet, or lies in one of Yarn's zip
 * files. The registry that it ships is read from the cache.
 */
export async function prepareUnseen(
  npm: Npm,
  source: FileSource,
  request: Request,
  upgrade: Upgrade,
): Promise<Prepared> {
  const { package: name, version } = upgrade;
  const shipped = (await npm.shipsRegistry(name, version)) ? shippedRegistry(await npm.fetch(name, version)) : [];
  const prepared = prepare(source, { ...request, registries: [...request.registries, ...shipped] });
  // Given so, its entries count as the project's own, which run whatever the start. A dependency's do not.
  const plan = prepared.plan.map((step): Step => {
    const { entry, start, recorded } = step;
    const isPast = start && !entry.repeatable && !recorded && compareVersions(entry.version, start.version) <= 0;
    return isPast && shipped.includes(entry.registry.file)
      ? { ...step, status: 'skipped', action: 'none', reason: `at or below the start ${start.version}` }
      : step;
  });
  return { ...prepared, plan };
}
