import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ts } from 'ts-morph';

export type Compiler = typeof ts;

/**
 * The project's own TypeScript, so that its config means what it does to `tsc`. Where it has none, or one with no API for
 * this, the one inside ts-morph.
 */
export function compilerFor(folder: string): Compiler {
  try {
    const own = createRequire(join(folder, 'package.json'))('typescript') as Partial<Compiler>;
    if (own.createProgram && own.getParsedCommandLineOfConfigFile && parseInt(own.version!) >= 4)
      return own as Compiler;
  } catch {
    // It is not installed.
  }
  return ts;
}
