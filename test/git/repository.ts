import { expect } from 'vitest';
import { project } from '../support/project.js';

export const LEDGER = 'depmigrate-ledger.jsonl';
export const SWAP = {
  id: 'swap',
  changes: [{ kind: 'rewriteArguments', of: 'div', from: ['$a', '$b'], to: ['$b', '$a'] }],
};
export const RENAME = { id: 'rename', changes: [{ kind: 'renameExport', from: 'div', to: 'quotient' }] };
export const IMPORT = "import { div } from 'lib';";

/** A file that imports `div` and has these lines. */
export const source = (...lines) => `${[IMPORT, ...lines].join('\n')}\n`;
/** Lines that keep two changes far enough apart for git to merge them. */
export const GAP = ['// one', '// two', '// three'];

export const manifest = (lib, more = {}) => ({ dependencies: { lib: `^${lib}`, ...more } });
export const registry = (entries) => ({
  updates: entries.map((entry) => ({ package: 'lib', version: '2.0.0', description: 'a change', ...entry })),
});

/** A git repository on `main`, with these files committed, `lib` at 1.0.0 and these entries. */
export function repository(files, entries = [SWAP]) {
  const app = project({ 'package.json': manifest('1.0.0'), 'updates.json': registry(entries), ...files });
  const repo = {
    ...app,
    commit(message, more = {}) {
      app.write(more);
      app.git('add', '-A');
      app.git('commit', '-q', '--allow-empty', '-m', message);
    },
    /** Runs a git command that has to stop at a conflict. */
    conflict: (...args) => expect(() => app.git(...args)).toThrow(),
    bump: (version = '2.0.0') => app.write({ 'package.json': manifest(version) }),
    async upgrade(version = '2.0.0') {
      repo.bump(version);
      await app.report();
      repo.commit(`Upgrade to ${version}`);
    },
    /** Commits on a branch, made if need be, and comes back. */
    async on(branch, work) {
      const isNew = app.git('branch', '--list', branch) === '';
      app.git('checkout', '-q', ...(isNew ? ['-b'] : []), branch);
      await work();
      app.git('checkout', '-q', '-');
    },
    /** Expects a run to give these files and findings, and nothing to be left for the next, before or after a commit. */
    async settlesTo(expected, { args = [], findings = [] } = {}) {
      const ledger = app.read(LEDGER).split('\n').length;
      const places = (report) => report.findings.map(({ path, line }) => `${path}:${line}`);
      const report = await app.report(...args);
      expect(Object.fromEntries(Object.keys(expected).map((path) => [path, app.read(path)]))).toEqual(expected);
      expect(places(report)).toEqual(findings);
      expect(app.read(LEDGER).split('\n').length).toBe(ledger);
      expect((await app.report(...args)).files).toEqual([]);
      repo.commit('Migrate');
      const check = await app.report('check');
      expect([check.code, check.files, places(check)]).toEqual([0, [], findings]);
    },
  };
  app.git('init', '-q', '-b', 'main');
  repo.commit('Start');
  return repo;
}
