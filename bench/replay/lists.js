import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';

const FIGURES = ['rewritten', 'finding', 'missed', 'wrongEdits'];
const KINDS = ['unrelated', 'not-mechanical', 'optional'];

/** The upgrades of all lists whose list name, repository or commit holds the filter. */
export function readUpgrades(folder, filter) {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .sort()
    .flatMap((name) =>
      JSON.parse(readFileSync(join(folder, name), 'utf8'))
        .filter(({ repo, commit }) => `${name} ${repo} ${commit}`.includes(filter))
        .map((upgrade) => check({ dirs: ['.'], also: [], apart: [], elsewhere: [], ...upgrade }, name)),
    );
}

function check(upgrade, list) {
  const missing = ['repo', 'commit', 'package', 'from'].find((key) => typeof upgrade[key] !== 'string');
  if (missing) throw new Error(`${list}: an upgrade has no "${missing}".`);
  const demand = (items, isRight, needs) => {
    const bad = items.find((item) => !isRight(item));
    if (bad) throw new Error(`${list}: ${JSON.stringify(bad)} needs ${needs}.`);
  };
  demand(
    upgrade.apart,
    ({ kind, reason, path, pattern }) => KINDS.includes(kind) && reason && (path ?? pattern),
    `a kind (${KINDS.join(', ')}), a reason, and a path or a pattern`,
  );
  demand(
    upgrade.elsewhere,
    ({ reason, path, at }) => reason && path && at?.length > 0,
    'a reason, a path, and the lines that settle it as "at"',
  );
  demand(
    upgrade.firstRun ? [upgrade.firstRun] : [],
    (figures) => FIGURES.every((key) => Number.isInteger(figures[key])),
    `the counts ${FIGURES.join(', ')}`,
  );
  return upgrade;
}

export function fits({ path, lines, pattern }, hunk) {
  const meets = (range) => {
    const [first, last = first] = [range].flat();
    return first <= Math.ceil(hunk.last) && last >= Math.floor(hunk.first);
  };
  return (
    (path === undefined || path === hunk.path || picomatch.isMatch(hunk.path, path, { dot: true })) &&
    (lines === undefined || lines.some(meets)) &&
    (pattern === undefined || new RegExp(pattern, 'm').test(hunk.text))
  );
}
