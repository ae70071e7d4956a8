import { expect, test } from 'vitest';
import { libProject } from './project.js';

export const RENAME = { kind: 'renameExport', from: 'oldFn', to: 'newFn' };
export const IMP = "import { oldFn } from 'lib';";

/**
 * A test that migrates files and compares them whole. `how` is a list of changes, or the body of a `defineMigration`.
 * A string stands for the one file `a.tsx`. Files left out of `after` must not change, and `findings` lists each as
 * `path:line`. A repeatable entry is run twice.
 */
export function migrates(name, how, before, after = {}, findings = []) {
  const asFiles = (files) => (typeof files === 'string' ? { 'a.tsx': files } : files);
  const module = `import { code, defineMigration, shifted } from 'depmigrate';
    export default defineMigration(({ usages, edit, report, apply, tree, filesWith }) => { ${how} });`;
  test(name, async () => {
    const app =
      typeof how === 'string'
        ? libProject([{ implementation: 'migration' }], { 'migration.ts': module, ...asFiles(before) })
        : libProject([{ changes: how }], asFiles(before));
    const expected = { ...asFiles(before), ...asFiles(after) };
    const actual = () => Object.fromEntries(Object.keys(expected).map((path) => [path, app.read(path)]));
    const report = await app.report('lib');
    expect(actual()).toEqual(expected);
    expect(report.findings.map(({ path, line }) => `${path}:${line}`)).toEqual(findings);
    if (!report.migrations[0].repeatable) return;
    expect((await app.report('lib')).files).toEqual([]);
  });
}
