import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ts } from 'ts-morph';

const here = dirname(fileURLToPath(import.meta.url));

function enclosingPackage(directory: string): string {
  return existsSync(join(directory, 'package.json')) ? directory : enclosingPackage(dirname(directory));
}

/** The folder that depmigrate itself is installed in. */
export const installationRoot: string = enclosingPackage(here);

/** False when the TypeScript sources run directly, as they do under the test runner. */
export const isBundled: boolean = here.startsWith(join(installationRoot, 'dist'));

/** Loads one of depmigrate's CommonJS dependencies at the moment it is needed, without `await`. */
export const loadDependency: <Module>(name: string) => Module = createRequire(import.meta.url);

let compiler: typeof ts | undefined;

/** The compiler that ts-morph wraps, for code that is loaded by every command but seldom needs it. */
export function loadCompiler(): typeof ts {
  const load = (): unknown =>
    createRequire(createRequire(import.meta.url).resolve('ts-morph'))('@ts-morph/common/dist/typescript.js');
  // A plain copy, since each member of the original is a getter.
  return (compiler ??= { ...(load() as typeof ts) });
}
