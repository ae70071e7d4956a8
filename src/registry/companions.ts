/** Packages that are released and upgraded as one. */
const FAMILIES = [
  ['react', 'react-dom'],
  ['jest', '@jest/globals'],
];

/** The package under which DefinitelyTyped publishes a package's types. */
export function typesPackageOf(name: string): string {
  return `@types/${name.replace(/^@(.*)\//, '$1__')}`;
}

/** The other packages whose migrations a person means by naming this one: its family, and their `@types`. */
export function companionsOf(name: string): string[] {
  const family = FAMILIES.find((members) => members.includes(name)) ?? [name];
  return [...family, ...family.map(typesPackageOf)].filter((other) => other !== name);
}
