import semver from 'semver';
import { ExpectedError } from '../errors.js';
import { companionsOf, typesPackageOf } from '../registry/companions.js';
import type { Entry } from '../registry/entry.js';
import { notADependency } from '../run/find-sites.js';
import { declarationsOf, nameAt } from '../surface/releases/comparisons.js';
import type { Context } from '../surface/releases/context.js';
import { checkRange, publishedVersion } from '../surface/releases/find-copy.js';
import { checkName } from '../surface/releases/package-name.js';
import { typesVersionFor } from '../surface/releases/types-version.js';
import { type Dependency, dependenciesOf } from '../workspace/dependencies.js';
import { manifestPath } from '../workspace/repository.js';
import { type KnownVersion, findTarget } from '../workspace/target.js';
import { lowestOf, releaseOf } from '../workspace/versions.js';

/** One declaration, and what becomes of it. */
export interface Bump {
  dependency: Dependency;
  current: KnownVersion | undefined;
  /** Undefined for an `@types` package that is no longer needed. */
  to: { package: string; version: string } | undefined;
}

export interface Upgrade {
  package: string;
  version: string;
  bumps: Bump[];
}

/** `zod@^4` as its name and its range. */
export function parseSpec(spec: string): { name: string; range: string } {
  const at = spec.indexOf('@', 1);
  const [name, range] = at < 0 ? [spec, 'latest'] : [spec.slice(0, at), spec.slice(at + 1)];
  checkName(name);
  checkRange(range, spec);
  return { name, range };
}

/** Decides what an upgrade does to the manifests: for the package, those released with it, and their `@types`. */
export async function planUpgrade(
  context: Context,
  entries: Entry[],
  wanted: { name: string; range: string },
): Promise<Upgrade> {
  const { repository, npm } = context;
  const all = dependenciesOf(repository);
  const asked = declarationsOf(repository, entries, wanted.name);
  const own = asked.find(({ name }) => name === wanted.name)?.package ?? wanted.name;
  const name = nameAt(entries, own, wanted.range);
  const former = entries.flatMap((entry) => (entry.package === name ? (entry.formerly ?? []) : []));
  const isMeant = (one: Dependency): boolean =>
    own !== wanted.name
      ? one.name === wanted.name
      : one.name === one.package && [own, name, ...former].includes(one.package);
  const declared = all.some(isMeant) ? all.filter(isMeant) : asked;
  if (declared.length === 0) throw notADependency(repository, wanted.name);
  const movable = declared.filter(isFromRegistry);
  for (const { workspace, name: alias, specifier } of declared.filter((one) => !isFromRegistry(one))) {
    const message = `${manifestPath(workspace)} takes ${alias} from "${specifier}", not from a registry.`;
    if (movable.length === 0)
      throw new ExpectedError(message, `Change it by hand, install, and run depmigrate ${alias}.`);
    repository.warnings.push(`${message} It is left as it is.`);
  }
  const version = await publishedVersion(npm, name, { text: wanted.range, end: 'highest' });
  const bumps = bumpsOf(context, movable, { package: name, version });
  const ahead = movable.map((one) => findTarget(repository, one).known?.version ?? '0.0.0');
  if (ahead.every((current) => semver.gt(current, releaseOf(version)!)) && bumps.length === 0) {
    throw new ExpectedError(
      `The project is on ${name} ${ahead[0]}, which is above ${version}.`,
      'Migrations only lead upwards: name a higher version.',
    );
  }
  const family = [{ package: name, version }];
  for (const other of companionsOf(name).filter((one) => !one.startsWith('@types/'))) {
    const siblings = all.filter((one) => one.name === other && isFromRegistry(one));
    const versions = siblings.length > 0 ? ((await npm.published(other))?.versions ?? []) : [];
    const match = versions.includes(version) ? version : semver.maxSatisfying(versions, String(semver.major(version)));
    if (match) bumps.push(...bumpsOf(context, siblings, { package: other, version: match }));
    if (match) family.push({ package: other, version: match });
  }
  for (const member of own === wanted.name ? family : [])
    bumps.push(...(await typesBumps(context, member, member.package === name ? former : [])));
  return { package: name, version, bumps };
}

function isFromRegistry({ range }: Dependency): boolean {
  return semver.validRange(range, { loose: true }) !== null || /^[\w.-]+$/.test(range);
}

function bumpsOf({ repository }: Context, dependencies: Dependency[], to: NonNullable<Bump['to']>): Bump[] {
  return dependencies.flatMap((dependency) => {
    const current = findTarget(repository, dependency).known;
    const floor = lowestOf(dependency.range) && semver.minVersion(dependency.range, { loose: true });
    const isPrerelease = !!floor && floor.prerelease.length > 0 && releaseOf(floor.version) === current?.version;
    const now = isPrerelease ? floor.version : current?.version;
    const isThere = dependency.package === to.package && now !== undefined && semver.gte(now, to.version);
    return isThere ? [] : [{ dependency, current, to }];
  });
}

async function typesBumps(context: Context, member: NonNullable<Bump['to']>, former: string[]): Promise<Bump[]> {
  const { repository, npm } = context;
  const name = typesPackageOf(member.package);
  const names = [name, ...former.map(typesPackageOf)];
  const declared = dependenciesOf(repository).filter((one) => names.includes(one.name) && isFromRegistry(one));
  if (declared.length === 0) return [];
  const { shipsTypes } = await import('../surface/releases/open-apis.js');
  if (shipsTypes(await npm.fetch(member.package, member.version)))
    return declared.map((dependency) => ({ dependency, current: undefined, to: undefined }));
  const version = typesVersionFor(member.version, (await npm.published(name))?.versions ?? []);
  if (!version || semver.major(version) < semver.major(member.version))
    repository.warnings.push(`${name} has no version for ${member.package} ${member.version} yet.`);
  return version ? bumpsOf(context, declared, { package: name, version }) : [];
}
