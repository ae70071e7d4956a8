import { remember } from '../collections.js';

/** The package under which DefinitelyTyped publishes a package's types. */
export function typesPackageOf(name: string): string {
  return `@types/${name.replace(/^@(.*)\//, '$1__')}`;
}

const memberships = new WeakMap<string[][], Map<string, string[][]>>();

/** The groups that a package belongs to. */
export function groupsOf(groups: string[][], name: string): string[][] {
  const matches = (member: string): boolean => {
    const [start, end] = member.split('*') as [string, string?];
    return end === undefined ? name === start : name.startsWith(start) && name.slice(start.length).endsWith(end);
  };
  return remember(
    remember(memberships, groups, () => new Map()),
    name,
    () => groups.filter((group) => group.some(matches)),
  );
}

export function areGrouped(groups: string[][], one: string, other: string): boolean {
  return groupsOf(groups, one).some((group) => groupsOf(groups, other).includes(group));
}

/** Whether a person who names one package means the migrations of another too: of its group, or of the `@types` of either. */
export function isCompanion(groups: string[][], name: string, other: string): boolean {
  const library = other.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '');
  return other !== name && (library === name || areGrouped(groups, name, library));
}
