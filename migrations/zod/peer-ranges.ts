import { type MigrationContext, pathOf, versions } from 'depmigrate';

/** Runs `migrate`, and reports each file that it edits in a package which promises its users to work with zod 3 too. */
export function watchPeerRanges(context: MigrationContext, migrate: () => void): void {
  const { manifests, workspaces, filesWith, tree, edit, report } = context;
  const admitsOld = (path: string): boolean => {
    const range = manifests.above(path)[0]?.get(['peerDependencies', 'zod']);
    return typeof range === 'string' && versions.satisfies('3.25.76', range);
  };
  if (!workspaces.some((workspace) => admitsOld(`${workspace}/package.json`))) return migrate();
  const paths = filesWith('zod').map(pathOf).filter(admitsOld);
  const before = paths.map((path) => tree.read(path, 'utf8'));
  migrate();
  edit.flush();
  for (const path of paths.filter((each, index) => tree.read(each, 'utf8') !== before[index]))
    report({ path }, 'This file is now written for zod 4, but peerDependencies still admits zod 3. Narrow that range.');
}
