import { expect, test } from 'vitest';
import { replay } from '../../bench/replay/replay-upgrade.js';
import { project } from '../support/project.js';

const GAP = '\n//\n//\n//\n//\n//\n';
const source = (...lines) => `import * as lib from 'lib';${GAP}${lines.join(GAP)}\n`;

test('each place of a commit is judged as rewritten, a finding or missed', () => {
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

  const apart = [
    { kind: 'unrelated', pattern: 'tidy', reason: 'a clean-up' },
    { kind: 'unrelated', path: 'b.js', reason: 'fits nothing' },
  ];
  const upgrade = { commit: 'HEAD', package: 'lib', from: '1.0.0', dirs: ['.'], also: [], apart };
  const { places, extra, unusedLabels, finished } = replay(upgrade, clone.root);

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
