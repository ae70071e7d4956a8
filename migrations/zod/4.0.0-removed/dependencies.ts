import { posix } from 'node:path';
import { openData } from 'depmigrate';
import { type Zod, isPinned } from '../zod.js';

type Manifest = Partial<Record<'dependencies' | 'peerDependencies', { zod?: string }>>;

/** Reports the dependencies that are handed the project's schemas but can only read those of zod 3. */
export function reportDependencies({ context: { tree, workspaces, usages, report }, found }: Zod): void {
  for (const literal of usages.imports('zod-to-json-schema').filter((each) => !isPinned(each)))
    report(literal, 'zod-to-json-schema gives an empty result for a schema of zod 4. Use z.toJSONSchema.');
  const withZod = new Set(found.map(({ node }) => node.getSourceFile()));
  const locked = openData(tree, 'package-lock.json')?.get(['packages']) as Record<string, Manifest> | undefined;
  const installedAt = (folder: string): Manifest | undefined =>
    locked?.[folder] ?? (openData(tree, `${folder}/package.json`)?.value as Manifest | undefined);
  for (const workspace of workspaces) {
    const manifest = openData(tree, posix.join(workspace, 'package.json'));
    for (const field of ['dependencies', 'devDependencies']) {
      for (const name of Object.keys(manifest?.get([field]) ?? {}).filter((each) => each !== 'zod-to-json-schema')) {
        const installed =
          installedAt(posix.join(workspace, 'node_modules', name)) ?? installedAt(`node_modules/${name}`);
        const range = installed?.peerDependencies?.zod ?? installed?.dependencies?.zod ?? '';
        if (!/^[\^~]?3[\w.^~ |]*$/.test(range) || /\|\s*[\^~]?4/.test(range)) continue;
        if (!usages.imports(name).some((literal) => withZod.has(literal.getSourceFile()))) continue;
        const remedy = 'Upgrade it, or import from zod/v3 in the files that hand it schemas.';
        report(manifest!.placeOf([field, name]), `${name} is built on zod ${range}. ${remedy}`);
      }
    }
  }
}
