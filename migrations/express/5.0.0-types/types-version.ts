import type { MigrationContext } from 'depmigrate';
import type { Node } from 'ts-morph';
import { dependenciesAbove, filesAbove, pathOf } from '../../common/declared.js';
import { isTypeScript } from '../../common/nodes.js';
import { isAtLeast } from '../../common/versions.js';

const LOCKFILES = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];
const LOCKED = /@types\/express-serve-static-core(?:@|.*\s+"?version"?:? "?)(5\.\d+\.\d+)/g;
/** Stands for what an install without a lockfile gets. */
const NEWEST = '5.999.0';

/** The release of @types/express-serve-static-core that checks a node. Undefined if no release of 5 does. */
export type TypesVersion = (node: Node) => string | undefined;

export function typesVersion(context: MigrationContext): TypesVersion {
  const known = new Map<string, string | undefined>();
  const read = (path: string): string | undefined => {
    const range = dependenciesAbove(context, path).find((declared) => '@types/express' in declared)?.['@types/express'];
    if (!/^\D*5\b/.test(range ?? '')) return undefined;
    const locked = LOCKFILES.flatMap((name) => filesAbove(context, path, name)).flatMap((lockfile) =>
      [...(context.tree.read(lockfile, 'utf8') ?? '').matchAll(LOCKED)].map((match) => match[1]!),
    );
    return locked.find((version) => locked.every((other) => isAtLeast(version, other))) ?? NEWEST;
  };
  return (node) => {
    if (!isTypeScript(node)) return undefined;
    const path = pathOf(context, node);
    if (!known.has(path)) known.set(path, read(path));
    return known.get(path);
  };
}
