import { ExpectedError } from '../errors.js';
import type { Manager } from '../managers/manager.js';
import { checkName } from '../managers/package-name.js';
import { notADependency } from '../plan/find-sites.js';
import type { Entry } from '../registry/entry.js';
import { nameAt } from '../surface/releases/comparisons.js';
import { checkRange } from '../surface/releases/find-copy.js';
import { listSome } from '../wording.js';
import { type Dependency, dependenciesOf } from '../workspace/dependencies.js';
import { type Repository, manifestPath } from '../workspace/repository.js';
import { declaredByMembers, isFromRegistry } from './situation.js';

/** A package as the command line names it. With no range, it goes to the newest release that fits the project. */
export interface Spec {
  name: string;
  range?: string;
}

/** `zod@^4` as its name and its range. */
export function parseSpec(spec: string): Spec {
  const at = spec.indexOf('@', 1);
  const [name, range] = at < 0 ? [spec] : [spec.slice(0, at), spec.slice(at + 1)];
  checkName(name);
  if (range !== undefined) checkRange(range, spec);
  return { name, range };
}

/** Which of some declarations a name stands for: an alias of that name, else the package under any name that it has had. */
export function meantBy<One extends Pick<Dependency, 'name' | 'package'>>(
  all: One[],
  entries: Entry[],
  spec: Spec,
): One[] {
  const aliases = all.filter((one) => one.name === spec.name && one.package !== spec.name);
  if (aliases.length > 0) return aliases;
  const name = nameAt(entries, spec.name, spec.range ?? 'latest');
  const names = [spec.name, name, ...entries.flatMap((entry) => (entry.package === name && entry.formerly) || [])];
  const named = all.filter((one) => names.includes(one.package));
  return named.some((one) => one.name === one.package) ? named.filter((one) => one.name === one.package) : named;
}

/** Refuses a name that no registry need be asked about. */
export function checkUpgradable(repository: Repository, manager: Manager, entries: Entry[], spec: Spec): void {
  const declared = meantBy(declaredByMembers(repository, manager), entries, spec);
  if (declared.length === 0) {
    const folders = meantBy(dependenciesOf(repository), entries, spec).map(({ workspace }) => workspace);
    if (folders.length === 0) throw notADependency(repository, spec.name);
    throw new ExpectedError(
      `${spec.name} is declared in ${listSome(folders, 3)}, but ${manager.program} does not install it from a registry for this project.`,
      `If that is a project of its own, pass --cwd ${folders[0]}.`,
    );
  }
  for (const { workspace, name, specifier } of declared.filter((one) => !isFromRegistry(one))) {
    const message = `${manifestPath(workspace)} takes ${name} from "${specifier}", not from a registry.`;
    if (!declared.some(isFromRegistry))
      throw new ExpectedError(message, `Change it by hand, install, and run depmigrate ${name}.`);
    repository.warnings.push(`${message} It is left as it is.`);
  }
}
