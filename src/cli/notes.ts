import { groupBy } from '../collections.js';
import { dependenciesNamed } from '../run/find-sites.js';
import type { Prepared } from '../run/prepare.js';
import { highest } from '../workspace/versions.js';
import { commandLine } from './flags.js';
import { count } from './terminal.js';

/** The skipped migrations that a person could want, and how to get them. */
export function heldBackNotes({ plan }: Prepared): string[] {
  const held = plan.filter(
    ({ action, reason, start }) => action === 'leave' || (reason.includes('pass --from') && !start),
  );
  return [...groupBy(held, ({ reason }) => reason)].map(([reason, steps]) => {
    const ids = [...new Set(steps.map(({ entry }) => entry.id))];
    return `Skipped ${ids.length > 3 ? `${count(ids.length, 'migration')} (see depmigrate status)` : ids.join(', ')}: ${reason}.`;
  });
}

/** Says where the registries have nothing, or stop short of the version that the project is on. */
export function coverageNotes({ request, repository, entries, sites }: Prepared): string[] {
  const covers = (name: string): boolean => entries.some((entry) => entry.package === name || entry.formerly === name);
  const bare = request.packages.filter(
    (name) => !dependenciesNamed(repository, entries, name).some((dependency) => covers(dependency.package)),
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
  const strays = entries.filter(
    (entry) => entry.registry.origin === 'project' && dependenciesNamed(repository, [], entry.package).length === 0,
  );
  const slips =
    uncovered.length > 0
      ? strays.map((entry) => `${entry.registry.label} has entries for "${entry.package}", which is not a dependency.`)
      : [];
  return [
    ...new Set(slips),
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
