import { Project } from 'ts-morph';

/** Where ts-morph keeps `lib.es5.d.ts` and the like. They are in its code, not on the disk. */
export const BUNDLED_LIBS = '/depmigrate-libs';

let host: { readFile(path: string): string | undefined } | undefined;

/** The text of one of the compiler's own declaration files, or undefined for any other path. */
export function readBundledLib(path: string): string | undefined {
  if (!path.startsWith(`${BUNDLED_LIBS}/`)) return undefined;
  host ??= new Project({ useInMemoryFileSystem: true, libFolderPath: BUNDLED_LIBS }).getModuleResolutionHost();
  return host.readFile(path);
}
