import { Project } from 'ts-morph';

/** A made-up folder for `lib.es5.d.ts` and the like, which ts-morph has in its code and not on the disk. */
export const BUNDLED_LIBS = '/depmigrate-libs';

let host: { readFile(path: string): string | undefined } | undefined;

/** The text of one of the compiler's own declaration files, or undefined for any other path. */
export function readBundledLib(path: string): string | undefined {
  if (!path.startsWith(`${BUNDLED_LIBS}/`)) return undefined;
  host ??= new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();
  return host.readFile(`/node_modules/typescript/lib${path.slice(BUNDLED_LIBS.length)}`);
}
