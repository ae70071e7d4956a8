import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { TransformResult } from 'jiti';
import { isRecord, remember } from '../collections.js';
import { ExpectedError, codeOf, messageOf } from '../errors.js';
import { installationRoot, isBundled } from '../installation.js';
import { decode } from '../tree/encoding.js';
import { tsMorphForModules } from './own-projects.js';

const LOCAL_IMPORT = /(?:\bfrom|\bimport|\brequire\()\s*['"](\.{1,2}\/[^'"]+)['"]/g;

/** The public entries below `depmigrate`, each loaded only for a module that names it. */
const ENTRIES = ['codemods', 'generators', 'testing'];

/** A module is evaluated afresh for each job, but compiled once, and its imports are searched for once. */
const compiled = new Map<string, TransformResult>();
const resolved = new Map<string, string | undefined>();

/** The entries are found by their files, since they are built on this module and cannot be imported by it. */
function loadEntry(folder: string): Promise<unknown> {
  const file = isBundled ? join('dist', folder, 'index.js') : join('src', folder, 'index.ts');
  return import(pathToFileURL(join(installationRoot, file)).href);
}

/**
 * The exports of a TypeScript or JavaScript module, with no build step. In it and the files that it imports, `ts-morph`
 * and `depmigrate` are the running tool's copies: `SyntaxKind` numbers differ between versions. `prepare` may rewrite
 * the text of each of its own files first.
 */
export async function loadExports(file: string, prepare?: (text: string, file: string) => string): Promise<unknown> {
  if (file.startsWith(join(installationRoot, 'dist'))) return import(pathToFileURL(file).href);
  const { createJiti } = await import('jiti');
  const virtualModules: Record<string, unknown> = {
    depmigrate: await loadEntry('.'),
    get 'ts-morph'() {
      return tsMorphForModules();
    },
  };
  const settings = { virtualModules, fsCache: false, moduleCache: false, jsx: true };
  const compile = createJiti(file, settings).options.transform!;
  const jiti = createJiti(file, {
    ...settings,
    transform: (input) => remember(compiled, JSON.stringify(input), () => compile(input)),
  });
  const cache = {};
  const seen = new Set<string>();

  // jiti hands plain JavaScript to Node, which would resolve the project's copies. So each local file is compiled here.
  async function evaluate(filename: string): Promise<unknown> {
    seen.add(filename);
    const { text } = decode(readFileSync(filename));
    for (const entry of ENTRIES) {
      if (text.includes(`depmigrate/${entry}`)) virtualModules[`depmigrate/${entry}`] = await loadEntry(entry);
    }
    for (const [, specifier] of text.matchAll(LOCAL_IMPORT)) {
      const key = JSON.stringify([filename, specifier]);
      if (!existsSync(resolved.get(key) ?? '')) {
        const url = jiti.esmResolve(specifier!, { parentURL: pathToFileURL(filename), try: true });
        resolved.set(key, url && fileURLToPath(url));
      }
      const path = resolved.get(key);
      if (path && /\.[cm]?[jt]sx?$/.test(path) && !seen.has(path)) await evaluate(path);
    }
    return jiti.evalModule(prepare?.(text, filename) ?? text, { filename, cache, async: true, forceTranspile: true });
  }

  return evaluate(file).catch((error: unknown) => Promise.reject(explainMissing(error)));
}

/** The default export of a module, loaded as by `loadExports`. */
export async function loadModule(file: string): Promise<unknown> {
  return defaultOf(await loadExports(file));
}

export function defaultOf(module: unknown): unknown {
  const inner = isRecord(module) ? module['default'] : undefined;
  return inner === undefined || inner === module ? module : defaultOf(inner);
}

function explainMissing(error: unknown): unknown {
  const name = /^Cannot find (?:module|package) '((?:@[^/']+\/)?[\w][^/':]*)(?:\/[^']*)?'/.exec(messageOf(error))?.[1];
  if (!name || !codeOf(error)?.endsWith('MODULE_NOT_FOUND')) return error;
  const hint = `Add ${name} to the project's devDependencies, and install.`;
  return new ExpectedError(`It needs ${name}, which is not installed.`, hint, { cause: error });
}
