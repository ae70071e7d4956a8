import { isRecord } from '../collections.js';
import { overrideOf, pnpmSetting } from '../workspace/overrides.js';
import { type Repository, manifestPath } from '../workspace/repository.js';
import { allows } from './ranges.js';
import type { Move } from './step.js';

/** A change that the project makes to an installed package. */
export interface Patch {
  /** The file that asks for it. */
  file: string;
  /** Where a `patchedDependencies` list has it. */
  keys?: string[];
}

/** The patches of a package that were not made for its new version: Yarn's, pnpm's, Bun's and those of patch-package. */
export function patchesLeftBehind(repository: Repository, { direct, to }: Move): Patch[] {
  const { source, workspaces } = repository;
  const inSpecifiers = direct.declarations.flatMap((dependency): Patch[] => {
    const override = overrideOf(repository, dependency);
    if (override?.value.startsWith('patch:')) return [{ file: override.file, keys: override.keys }];
    return dependency.specifier.startsWith('patch:') ? [{ file: manifestPath(dependency.workspace) }] : [];
  });
  const lists = [
    { file: 'package.json', keys: ['patchedDependencies'], value: workspaces[0]!.manifest['patchedDependencies'] },
    ...pnpmSetting(repository, 'patchedDependencies'),
  ];
  const inLists = lists.flatMap(({ file, keys, value }) =>
    Object.keys(isRecord(value) ? value : {}).flatMap((key): Patch[] => {
      const [, name, range] = /^(@?[^@]+)(?:@(.+))?$/.exec(key) ?? [];
      // With no version, pnpm tries the patch on each, and may only warn where it does not apply.
      const isLeft = range === undefined || (allows(range, direct.version) && !allows(range, to?.version));
      return name === direct.package && isLeft ? [{ file, keys: [...keys, key] }] : [];
    }),
  );
  const prefix = `${direct.name.replace('/', '+')}+`;
  const inFolders = source.list({ quick: true }).filter((path) => {
    const name = /(?:^|\/)patches\/(?:.+\/)?([^/]+)\.patch$/.exec(path)?.[1];
    const version =
      name?.startsWith(prefix) && /^\d+\.\d+\.\d+(-[^+]+?)?(?=$|\+|\.dev$)/.exec(name.slice(prefix.length))?.[0];
    return version && version !== to?.version && source.stat(path);
  });
  return [...inSpecifiers, ...inLists, ...inFolders.map((file) => ({ file }))];
}
