import { checkOut, git, migrate, reset, withCopy } from './copy.js';
import { HUNK_FLAGS, isLayout, parseHunks } from './hunks.js';
import { extraEdits, judge } from './judge.js';
import { fits } from './lists.js';

/** Runs one upgrade of a list, and judges each of its places. */
export function replay(upgrade, clone) {
  const commit = git(clone, ['rev-parse', '--verify', '--end-of-options', `${upgrade.commit}^{commit}`]).trim();
  const result = withCopy(clone, (root) => replayParent(root, upgrade, commit));
  return { upgrade, ...result, finished: withCopy(clone, (root) => replayFinished(root, upgrade, commit)) };
}

function replayParent(root, upgrade, commit) {
  const theirs = parseHunks(git(root, ['diff', ...HUNK_FLAGS, `${commit}^`, commit]));
  const labelled = theirs
    .filter((hunk) => !isLayout(hunk))
    .map((hunk) => ({ ...hunk, label: upgrade.apart.find((label) => fits(label, hunk)) }));
  const isOptional = ({ label }) => label?.kind === 'optional';
  checkOut(root, { sources: `${commit}^`, manifests: commit });
  const run = migrate(root, upgrade);
  let optionalRun;
  if (labelled.some(isOptional)) {
    reset(root);
    optionalRun = migrate(root, upgrade, { optional: true });
  }
  return {
    run,
    optionalRun,
    places: labelled.map((place) => ({ ...place, outcome: judge(place, isOptional(place) ? optionalRun : run) })),
    extra: extraEdits(run.hunks, theirs),
    unusedLabels: upgrade.apart.filter((label) => !labelled.some((place) => place.label === label)),
  };
}

function replayFinished(root, upgrade, commit) {
  checkOut(root, { sources: commit, manifests: commit });
  const withStart = migrate(root, upgrade);
  if (withStart.hunks.length === 0) return { withStart, withoutStart: withStart };
  reset(root);
  return { withStart, withoutStart: migrate(root, upgrade, { withStart: false }) };
}
