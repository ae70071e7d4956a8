import { type MigrationContext, syntax } from 'depmigrate';
import type { SourceFile } from 'ts-morph';

const OTHER_IMPORT =
  /(from\s*|require\(\s*|types=)["'](vitest(\/[\w/]+)?|bun:test|jasmine(-core)?|cypress|@playwright\/test)["']/;
const JASMINE = ['jasmine', 'jasmine-core', 'karma-jasmine', '@wdio/jasmine-framework'];
const FIELDS = ['dependencies', 'devDependencies', 'peerDependencies'];

/** Whose the globals of a file are, going by its own text, else by the nearest manifest that declares a runner. */
export function runnerOf(context: MigrationContext, file: SourceFile): 'jest' | 'other' | 'unknown' {
  const usesGlobal = (name: string): boolean =>
    syntax.identifiers(file, name).some((node) => syntax.memberOf(node) && !syntax.isDeclared(node, name));
  const text = file.getFullText();
  if (OTHER_IMPORT.test(text) || usesGlobal('vi') || usesGlobal('cy')) return 'other';
  if (usesGlobal('jest') || text.includes('@jest/globals')) return 'jest';
  if (usesGlobal('jasmine')) return 'other';
  for (const manifest of context.manifests.above(file)) {
    const has = (name: string): boolean => FIELDS.some((field) => manifest.get([field, name]) !== undefined);
    if (has('jest')) return JASMINE.some(has) || (has('vitest') && vitestHasGlobals(context)) ? 'unknown' : 'jest';
    if (JASMINE.some(has) || has('vitest')) return 'other';
  }
  return 'jest';
}

/** Vitest has no global `expect` unless it is asked for one. */
function vitestHasGlobals({ files, tree }: MigrationContext): boolean {
  const configs = files('**/{vite,vitest}*.{js,ts,mjs,mts,cjs,cts,json}', '**/package.json');
  return configs.some((path) => /globals["']?\s*:\s*true|--globals/.test(tree.read(path, 'utf8') ?? ''));
}
