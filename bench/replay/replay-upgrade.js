import { git, withCopy } from './copy.js';
import { HUNK_FLAGS, isLayout, parseHunks } from './hunks.js';
import { extraEdits, isSettledAt, judge } from './judge.js';
import { fits } from './lists.js';
import { runFresh } from './runs.js';

/** Runs one upgrade of a list, and judges each of its places. */
export async function replay(upgrade, clone, runOn = runFresh) {
  const commit = git(clone, ['rev-parse', '--verify', '--end-of-options', `${upgrade.commit}^{commit}`]).trim();
  const packages = [upgrade, ...upgrade.also].map(({ package: name, from }) => ({ name, from }));
  const runWith = (job) => runOn(clone, { manifests: commit, dirs: upgrade.dirs, packages, ...job });
  const theirs = parseHunks(await withCopy(clone, (root) => git(root, ['diff', ...HUNK_FLAGS, `${commit}^`, commit])));
  const labelled = theirs
    .filter((hunk) => !isLayout(hunk))
    .map((hunk) => ({ ...hunk, label: upgrade.apart.find((label) => fits(label, hunk)) }));
  const isOptional = ({ label }) => label?.kind === 'optional';

  const run = await runWith({ sources: `${commit}^` });
  const optionalRun = labelled.some(isOptional) ? await runWith({ sources: `${commit}^`, optional: true }) : undefined;
  const withStart = await runWith({ sources: commit });
  const withoutStart = withStart.hunks.length > 0 ? await runWith({ sources: commit, withStart: false }) : withStart;

  const places = labelled.map((place) => {
    const outcome = judge(place, isOptional(place) ? optionalRun : run);
    const isOpen = outcome === 'missed' && !place.label;
    const note = isOpen && upgrade.elsewhere.find((label) => fits(label, place) && isSettledAt(place, label.at, run));
    return note ? { ...place, outcome: 'elsewhere', note } : { ...place, outcome };
  });
  const used = new Set(places.flatMap(({ label, note }) => [label, note]));
  return {
    upgrade,
    run,
    optionalRun,
    places,
    extra: extraEdits(run.hunks, theirs),
    unusedLabels: [...upgrade.apart, ...upgrade.elsewhere].filter((label) => !used.has(label)),
    finished: { withStart, withoutStart },
  };
}
