import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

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
