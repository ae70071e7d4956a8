import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';

export const KINDS = ['unrelated', 'not-mechanical', 'optional'];

/** The upgrades of all lists whose list name, repository or commit holds the filter. */
export function readUpgrades(folder, filter) {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .sort()
    .flatMap((name) =>
      JSON.parse(readFileSync(join(folder, name), 'utf8'))
        .filter(({ repo, commit }) => `${name} ${repo} ${commit}`.includes(filter))
        .map((upgrade) => check({ dirs: ['.'], also: [], apart: [], ...upgrade }, name)),
    );
}

function check(upgrade, list) {
  const missing = ['repo', 'commit', 'package', 'from'].find((key) => typeof upgrade[key] !== 'string');
  if (missing) throw new Error(`${list}: an upgrade has no "${missing}".`);
  const bad = upgrade.apart.find(
    ({ kind, reason, path, pattern }) => !KINDS.includes(kind) || !reason || !(path ?? pattern),
  );
  if (!bad) return upgrade;
  throw new Error(
    `${list}: ${JSON.stringify(bad)} needs a kind (${KINDS.join(', ')}), a reason, and a path or a pattern.`,
  );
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
