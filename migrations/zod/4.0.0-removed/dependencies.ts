import { type MigrationContext, editJson } from 'depmigrate';
import { isPinned } from '../zod.js';

type Ranges = Record<string, string> | undefined;

interface Manifest {
  dependencies?: Ranges;
  devDependencies?: Ranges;
  peerDependencies?: Ranges;
  packages?: Record<string, Manifest>;
}

/** Reports the dependencies that are handed the project's schemas but can only read those of zod 3. */
export function reportDependencies({ tree, workspaces, usages, report }: MigrationContext): void {
  const read = (path: string): Manifest | undefined => {
    try {
      return JSON.parse(tree.read(path, 'utf8') ?? '') as Manifest;
    } catch {
      return undefined;
    }
  };
  const withZod = new Set(
    usages
      .imports()
      .filter((literal) => literal.getLiteralText() === 'zod')
      .map((literal) => literal.getSourceFile()),
  );
  for (const literal of usages.imports('zod-to-json-schema').filter((each) => !isPinned(each)))
    report(literal, 'zod-to-json-schema gives an empty result for a schema of zod 4. Use z.toJSONSchema.');
  const locked = read('package-lock.json')?.packages;
  for (const folder of workspaces.map((workspace) => (workspace === '.' ? '' : `${workspace}/`))) {
    for (const field of ['dependencies', 'devDependencies'] as const) {
      for (const name of Object.keys(read(`${folder}package.json`)?.[field] ?? {})) {
        const places = [`${folder}node_modules/${name}`, `node_modules/${name}`];
        const manifest = places.map((place) => locked?.[place] ?? read(`${place}/package.json`)).find(Boolean);
        const range = manifest?.peerDependencies?.zod ?? manifest?.dependencies?.zod;
        if (!range || !/^[\^~]?3[\w.^~ |]*$/.test(range) || /\|\s*[\^~]?4/.test(range) || name === 'zod-to-json-schema')
          continue;
        if (!usages.imports(name).some((literal) => withZod.has(literal.getSourceFile()))) continue;
        report(
          editJson(tree, `${folder}package.json`).placeOf([field, name]),
          `${name} is built on zod ${range}. Upgrade it, or import from zod/v3 in the files that hand it schemas.`,
        );
      }
    }
  }
}
