import { groupBy, isRecord, remember } from '../collections.js';
import type { Dependency } from './dependencies.js';
import { readConfigText } from './json-file.js';
import { valueAt } from './manifest.js';
import type { Repository } from './repository.js';
import { lowestOf, satisfies } from './versions.js';
import { parseYaml } from './yaml-file.js';

/** A rule by which the package manager installs something else than a manifest asks for. */
export interface Override {
  name: string;
  /** The versions that it is for, as in `lib@<2`. */
  selector?: string;
  /** The package below which it holds, as in `parent>lib`. */
  parent?: string;
  value: string;
  file: string;
  keys: string[];
}

/** One package in the key of a rule, with what may follow its `@`. */
const PACKAGE = /((?:@[^/@>]+\/)?[^/@>]+)(?:@((?:[^/>]|(?<=^|[@\s|])>)+))?/g;

const cache = new WeakMap<Repository, Map<string, Override[]>>();

/** The rules for a package in the root's `overrides` and `resolutions`, in the forms of npm, pnpm, Yarn and Bun. */
export function overridesFor(repository: Repository, name: string): Override[] {
  return remember(cache, repository, () => groupBy(readOverrides(repository), (rule) => rule.name)).get(name) ?? [];
}

/** The rule that decides what a workspace gets for its own dependency. */
export function overrideOf(repository: Repository, dependency: Dependency): Override | undefined {
  const owner = repository.workspaceOf(dependency.workspace).manifest['name'];
  return overridesFor(repository, dependency.name).find(
    ({ parent, selector }) =>
      (parent === undefined || parent === owner) &&
      (selector === undefined || satisfies(lowestOf(dependency.range) ?? '0.0.0', selector.replace(/^npm:/, ''))),
  );
}

/** The places that hold one of pnpm's settings: the manifest's `pnpm` key, and `pnpm-workspace.yaml`. */
export function pnpmSetting(
  { source, workspaces }: Repository,
  key: string,
): { file: string; keys: string[]; value: unknown }[] {
  const file = 'pnpm-workspace.yaml';
  const text = readConfigText(source, file);
  return [
    { file: 'package.json', keys: ['pnpm', key], value: valueAt(workspaces[0]!.manifest, 'pnpm', key) },
    { file, keys: [key], value: text?.includes(key) ? valueAt(parseYaml(text, file), key) : undefined },
  ];
}

function readOverrides(repository: Repository): Override[] {
  const { manifest } = repository.workspaces[0]!;
  const places = ['overrides', 'resolutions'].map((key) => ({
    file: 'package.json',
    keys: [key],
    value: manifest[key],
  }));
  return [...places, ...pnpmSetting(repository, 'overrides')].flatMap(({ file, keys, value }) =>
    leavesOf(value, []).flatMap(([path, text]) => {
      const packages = path
        .flatMap((key) => [...key.matchAll(PACKAGE)])
        .filter(([, name]) => name !== '.' && name !== '**');
      const [, name, selector] = packages.at(-1) ?? [];
      return name ? { name, selector, parent: packages.at(-2)?.[1], value: text, file, keys: [...keys, ...path] } : [];
    }),
  );
}

/** npm nests its rules: `{ "parent": { "lib": "1.0.0" } }`. */
function leavesOf(value: unknown, path: string[]): [path: string[], text: string][] {
  if (typeof value === 'string') return [[path, value]];
  return isRecord(value) ? Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...path, key])) : [];
}
