import { type MigrationContext, syntax } from 'depmigrate';
import type { SourceFile } from 'ts-morph';
import { dependenciesAbove, pathOf } from '../common/declared.js';

/** Whose the global `expect` of a file is. */
export type Runner = 'jest' | 'other' | 'unknown';

const OTHER_IMPORT =
  /(from\s*|require\(\s*|types=)["'](vitest(\/[\w/]+)?|bun:test|jasmine(-core)?|cypress|@playwright\/test)["']/;
const JASMINE = ['jasmine', 'jasmine-core', 'karma-jasmine', '@wdio/jasmine-framework'];

/** Tells the runner of a file from its own text, else from the nearest manifest that declares one. */
export function runnerFinder(context: MigrationContext): (file: SourceFile) => Runner {
  const known = new Map<SourceFile, Runner>();
  let hasGlobals: boolean | undefined;
  // Vitest has no global `expect` unless it is asked for one.
  const vitestHasGlobals = (): boolean =>
    (hasGlobals ??= context
      .files('**/{vite,vitest}*.{js,ts,mjs,mts,cjs,cts,json}', '**/package.json')
      .some((path) => /globals["']?\s*:\s*true|--globals/.test(context.tree.read(path, 'utf8') ?? '')));

  function find(file: SourceFile): Runner {
    const usesGlobal = (name: string): boolean =>
      syntax
        .identifiers(file, name)
        .some((node) => node.getParent().getText().startsWith(`${name}.`) && syntax.declarations(node).length === 0);
    const text = file.getFullText();
    if (OTHER_IMPORT.test(text) || usesGlobal('vi') || usesGlobal('cy')) return 'other';
    if (usesGlobal('jest') || text.includes('@jest/globals')) return 'jest';
    if (usesGlobal('jasmine')) return 'other';
    for (const declared of dependenciesAbove(context, pathOf(context, file))) {
      const hasJest = 'jest' in declared;
      const hasRival =
        JASMINE.some((name) => name in declared) || ('vitest' in declared && (!hasJest || vitestHasGlobals()));
      if (hasRival) return hasJest ? 'unknown' : 'other';
      if (hasJest) break;
    }
    return 'jest';
  }

  return (file) => known.get(file) ?? known.set(file, find(file)).get(file)!;
}
