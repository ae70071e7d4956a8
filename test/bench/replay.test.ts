import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatTables } from '../../bench/replay/print.js';
import { replay } from '../../bench/replay/replay-upgrade.js';
import { keepingRunsIn } from '../../bench/replay/runs.js';
import { project } from '../support/project.js';

const GAP = '\n//\n//\n//\n//\n//\n';
const source = (...lines) => `import * as lib from 'lib';${GAP}${lines.join(GAP)}\n`;

function upgraded() {
  const changes = [
    { kind: 'renameExport', from: 'old', to: 'fresh' },
    { kind: 'report', of: 'gone', message: 'It is gone.' },
  ];
  const clone = project({
    'package.json': { dependencies: { lib: '^1.0.0' } },
    'updates.json': { updates: [{ package: 'lib', version: '2.0.0', description: 'changes', changes }] },
    'a.js': source('lib.old(1);', 'lib.gone();', 'lib.unknown();', 'tidy(1);', 'lib.old(2);', 'layout( 1 );'),
  });
  const commit = (message) => [clone.git('add', '.'), clone.git('commit', '-m', message)];
  clone.git('init');
  commit('before');
  clone.write({
    'package.json': { dependencies: { lib: '^2.0.0' } },
    'a.js': source('lib.fresh(1);', 'other();', 'lib.known();', 'tidy(2);', 'lib.old(2);', 'layout(1)'),
  });
  commit('after');
  return clone;
}

const UPGRADE = {
  repo: 'a/b',
  commit: 'HEAD',
  package: 'lib',
  from: '1.0.0',
  dirs: ['.'],
  also: [],
  apart: [],
  elsewhere: [],
};

test('each place of a commit is judged as rewritten, a finding or missed', async () => {
  const clone = upgraded();
  const apart = [
    { kind: 'unrelated', pattern: 'tidy', reason: 'a clean-up' },
    { kind: 'unrelated', path: 'b.js', reason: 'fits nothing' },
  ];
  const { places, extra, unusedLabels, finished } = await replay({ ...UPGRADE, apart }, clone.root);

  expect(places.map(({ first, outcome, label }) => [first, label?.kind ?? outcome])).toEqual([
    [7, 'rewritten'],
    [13, 'finding'],
    [19, 'missed'],
    [25, 'unrelated'],
  ]);
  expect(extra.map(({ text }) => text)).toEqual(['-lib.old(2);\n+lib.fresh(2);']);
  expect(unusedLabels).toEqual([apart[1]]);
  expect(finished.withStart.hunks.map(({ first }) => first)).toEqual([31]);
  expect(clone.git('status', '--porcelain')).toBe('');
});

test('a place is settled elsewhere only where the run acts, and kept runs give the same tables', async () => {
  const [clone, kept] = [upgraded(), project({}).root];
  const elsewhere = [
    { path: 'a.js', lines: [19], at: [31], reason: 'line 31 is edited' },
    { path: 'a.js', lines: [25], at: [37], reason: 'line 37 is not' },
  ];
  const firstRun = { rewritten: 1, finding: 0, missed: 3, wrongEdits: 2 };
  const runOn = keepingRunsIn(kept);
  const early = await replay(UPGRADE, clone.root, runOn);
  const later = await replay({ ...UPGRADE, elsewhere, firstRun }, clone.root, runOn);

  expect(readdirSync(kept)).toHaveLength(3);
  expect(later.unusedLabels).toEqual([elsewhere[1]]);
  expect(formatTables([later, early]).match(/^(###|\| a\/b).*/gm)).toEqual([
    '### Commits that the migrations were written with',
    '| a/b@HEAD | `lib` 1.0.0 | 4 | 1 (25%) | 1 | 0 | 2 | 1 | 1 | – | – | 0 | 1, 1 |',
    '### Commits added later: the first run, as recorded before any fix',
    '| a/b@HEAD | `lib` 1.0.0 | 4 | 1 (25%) | 0 | 3 | 2 |',
    '### Commits added later: today',
    '| a/b@HEAD | `lib` 1.0.0 | 4 | 1 (25%) | 1 | 1 | 1 | 1 | 1 | – | – | 0 | 1, 1 |',
  ]);
  expect(formatTables([later, later], { byPackage: true }).match(/^\| 2 in all.*/gm)).toEqual([
    '| 2 in all | `lib` | 8 | 2 (25%) | 0 | 6 | 4 |',
    '| 2 in all | `lib` | 8 | 2 (25%) | 2 | 2 | 2 | 2 | 2 | – | – | 0 | 2, 2 |',
  ]);
});
