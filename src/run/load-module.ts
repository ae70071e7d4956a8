import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { TransformResult } from 'jiti';
import * as morph from 'ts-morph';
import { isRecord, remember } from '../collections.js';
import * as depmigrate from '../index.js';
import { installationRoot } from '../installation.js';
import { decode } from '../tree/encoding.js';

const LOCAL_IMPORT = /(?:\bfrom|\bimport|\brequire\()\s*['"](\.{1,2}\/[^'"]+)['"]/g;

/** A module is evaluated afresh for each job and each case, but compiled once. */
const compiled = new Map<string, TransformResult>();

/** The public entries, each loaded only for a module that names it. */
const ENTRIES: Record<string, () => Promise<unknown>> = {};

/**
 * The default export of a TypeScript or JavaScript module, with no build step. In it and the files that it imports,
 * `ts-morph` and `depmigrate` are the running tool's copies: `SyntaxKind` numbers differ between versions.
 */
export async function loadModule(file: string): Promise<unknown> {
  if (file.startsWith(join(installationRoot, 'dist'))) return defaultOf(await import(pathToFileURL(file).href));
  const { createJiti } = await import('jiti');
  const virtualModules: Record<string, unknown> = { 'ts-morph': morph, depmigrate };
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
    for (const [name, load] of Object.entries(ENTRIES)) if (text.includes(name)) virtualModules[name] = await load();
    for (const [, specifier] of text.matchAll(LOCAL_IMPORT)) {
      const url = jiti.esmResolve(specifier!, { parentURL: pathToFileURL(filename), try: true });
      const path = url && fileURLToPath(url);
      if (path && /\.[cm]?[jt]sx?$/.test(path) && !seen.has(path)) await evaluate(path);
    }
    return jiti.evalModule(text, { filename, cache, async: true, forceTranspile: true });
  }

  return defaultOf(await evaluate(file));
}

function defaultOf(module: unknown): unknown {
  const inner = isRecord(module) ? module['default'] : undefined;
  return inner === undefined || inner === module ? module : defaultOf(inner);
}
