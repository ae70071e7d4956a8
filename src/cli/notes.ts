import { groupBy } from '../collections.js';
import { jobFor } from '../engine/batches.js';
import { hasCandidates } from '../engine/candidates.js';
import { distance } from '../nearest.js';
import { companionsOf, dependenciesNamed } from '../plan/find-sites.js';
import type { Step } from '../plan/plan.js';
import type { Prepared } from '../run/prepare.js';
import { listSome } from '../wording.js';
import { dependenciesOf } from '../workspace/dependencies.js';
import { compareVersions, highest, satisfies } from '../workspace/versions.js';
import { commandLine } from './flags.js';
import { count } from './terminal.js';

/** The skipped migrations that a person could want, and how to get them: a line for each reason. */
export function heldBackNotes({ plan, request, files }: Prepared, { withOptional = true } = {}): string[] {
  const couldDoSomething = (step: Step): boolean =>
    step.entry.registry.origin !== 'built-in' || hasCandidates(files, jobFor([step], {}));
  const held = plan.filter((step) =>
    step.hold === 'optional'
      ? withOptional && step.action === 'leave' && couldDoSomething(step)
      : step.action === 'leave' || step.hold === 'start-unknown' || step.hold === 'newcomer',
  );
  return [...groupBy(held, ({ reason }) => reason)].map(([reason, steps]) => {
    const ids = [...new Set(steps.map(({ entry }) => entry.id))];
    const names = [...new Set(steps.map(({ site }) => site.name))].join(', ');
    const skipped = `Skipped ${ids.length > 1 ? `${count(ids.length, 'migration')} of ${names}` : ids[0]}`;
    if (steps[0]!.hold === 'start-unknown') {
      const naming = request.packages.length === 1 ? '' : 'name the package and ';
      return `${skipped}: the start version is unknown. If the code is older, ${naming}pass --from <the old version>; if not, run depmigrate init.`;
    }
    if (ids.length === 1) return `${skipped}: ${reason}.`;
    return steps[0]!.hold === 'optional'
      ? `${skipped}: optional; run them with --optional.`
      : `${skipped}. For each: ${reason}.`;
  });
}

/** For a package that was named before its bump: where its next migrations are. */
export function aheadNotes({ plan, request }: Prepared): string[] {
  const ahead = plan.filter(
    ({ entry, site }) => request.packages.includes(site.name) && isMajorAbove(entry.version, site.target.version),
  );
  return [...groupBy(request.to ? [] : ahead, ({ site }) => site.name)].map(([name, steps]) => {
    const { entry, site } = steps[0]!;
    const to = entry.version.replace(/\.0\.0$/, '');
    return `${name} is at ${site.target.version}, and its next migrations are for ${entry.version}. See them with "${commandLine([name], { to })} --dry-run", or get them with "depmigrate upgrade ${name}@${to}".`;
  });
}

/** Says that the project is behind, where a registry knows of a later major of one of its packages. */
export function behindNotes({ plan, request }: Prepared): string[] {
  const ahead = plan.filter(({ entry, site }) => isMajorAbove(entry.version, site.target.version));
  const names = [...new Set(request.packages.length > 0 ? [] : ahead.map(({ site }) => site.name))];
  if (names.length === 0) return [];
  return [`${listSome(names, 3)} ${names.length === 1 ? 'has a newer major' : 'have newer majors'}. ${SEE_OUTDATED}`];
}

export const SEE_OUTDATED = 'To see all that the project is behind on: depmigrate outdated';

function isMajorAbove(version: string, current: string): boolean {
  return compareVersions(version, current) > 0 && !satisfies(version, `^${current}`);
}

/** Says where the registries have nothing, or stop short of the version that the project is on. */
export function coverageNotes(prepared: Prepared): string[] {
  const { request, repository, entries, groups, sites } = prepared;
  const covers = (name: string): boolean => entries.some((entry) => entry.package === name || entry.formerly === name);
  const bare = request.packages.filter(
    (name) =>
      ![...dependenciesNamed(repository, entries, name), ...companionsOf(repository, groups, name)].some((dependency) =>
        covers(dependency.package),
      ),
  );
  const servedBy = (owner: string): string[] =>
    [...new Set(entries.filter(({ registry }) => registry.owner === owner).map((entry) => entry.package))].filter(
      (name) => dependenciesNamed(repository, [], name).length > 0,
    );
  const uncovered = bare.filter((name) => servedBy(name).length === 0);
  const forOthers = bare
    .filter((owner) => servedBy(owner).length > 0 && !sites.some((site) => servedBy(owner).includes(site.package)))
    .map(
      (owner) =>
        `The migrations that ${owner} ships are for ${servedBy(owner).join(', ')}. Run them with: ${commandLine([...servedBy(owner), owner], {})}`,
    );
  const major = (version: string): number => parseInt(version);
  const short = sites.flatMap(({ package: name, target }) => {
    const last = highest(entries.filter((entry) => entry.package === name).map(({ version }) => version))!;
    const isBuiltIn = entries.some((entry) => entry.package === name && entry.registry.origin === 'built-in');
    if (!isBuiltIn || major(last) >= major(target.version)) return [];
    return `The registry stops short: its migrations for ${name} end at ${last}, and the project is on ${target.version}. "depmigrate impact ${name} --from ${major(last)}" lists what else breaks.`;
  });
  return [
    ...strayNotes(prepared, { isAsked: uncovered.length > 0 }),
    ...uncovered
      .filter((name) => !covers(name))
      .map(
        (name) =>
          `No registry has migrations for ${name}. "depmigrate impact ${name}" lists what its API changes break.`,
      ),
    ...forOthers,
    ...new Set(short),
  ];
}

/** The project's entries for what is no dependency: all if a package was asked for in vain, else the likely slips. */
function strayNotes({ repository, entries }: Prepared, { isAsked }: { isAsked: boolean }): string[] {
  const notes = entries
    .filter((entry) => entry.registry.origin === 'project')
    .filter((entry) => dependenciesNamed(repository, [], entry.package).length === 0)
    .filter((entry) => isAsked || dependenciesOf(repository).some(({ name }) => distance(name, entry.package) <= 1))
    .map((entry) => `${entry.registry.label} has entries for "${entry.package}", which is not a dependency.`);
  return [...new Set(notes)];
}
