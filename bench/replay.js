// Replays public upgrade commits, and compares what depmigrate does with what each project did.
//
//   node bench/replay.js <folder of clones> [filter] [--verbose] [--extra] [--set-apart]
//
// Build first. Clones are named <owner>+<name>; they are only read, and nothing is fetched. The filter is a part of a
// list's name, a repository or a commit. --verbose prints the places that were not rewritten, the findings and our
// diffs; --extra our edits where the project made none; --set-apart each place that a list sets apart.
//
// Method
// - The input is a temporary copy of the parent commit with the commit's own manifests and lockfiles, no history and
//   nothing installed. The built command runs on it as `depmigrate <package> --from <from>`.
// - A place is a hunk of the project's diff (no context, white space ignored) in a source file that both commits have.
//   A hunk that changes only layout, or holds only punctuation, is not a place.
// - A place is a *finding* if one points at its lines. Otherwise it is *rewritten* if we edit its lines (for imports:
//   any import of that file), a *finding* if one is within three lines, and else *missed*. So "rewritten" says where we
//   edited, not that the text is the project's: whether an edit is right is settled by reading the diff.
// - A place that would be missed is *settled elsewhere* if a label of the list says which other lines of its file make
//   the project's edit needless, and the run does edit or report each of them. It does not count as rewritten.
// - An *extra* edit is a hunk of ours that meets no hunk of the project's.
// - Places set apart as optional are judged on a second copy, run with --optional.
// - The finished upgrade is the commit itself. It is run with --from, as if nobody had migrated it, and without, which
//   leaves out the once-only migrations. The table gives the hunks that each run would change.
// - A commit with a "firstRun" was replayed only after its migrations were written. Those counts are a record of that
//   run, before any fix, with the places of "apart" left out and those settled elsewhere as missed. With no filter,
//   such commits are summed by package.
//
// Upgrades run side by side, one for each core. The outcome of each run is kept in depmigrate-replay-runs in the
// system's temporary folder, and is used again until the build, the migrations or the registry change.
//
// Lists: bench/upgrades/<library>.json holds an array of
//
//   { "repo": "owner/name", "commit": "<hash>", "package": "zod", "from": "3.24.2",
//     "to": "4.3.5",                     for the table only; the target is read from the manifests
//     "dirs": ["client"],                where to run; default ["."]. Name each folder that is a root of its own
//     "also": [{ "package": "@types/react", "from": "18.3.1" }],      more packages that the commit upgrades
//     "apart": [{ "kind": "unrelated" | "not-mechanical" | "optional", "reason": "...",
//                 "path": "src/**", "lines": [12, [40, 55]], "pattern": "^-.*toThrow" }],
//     "elsewhere": [{ "reason": "...", "path": "src/a.ts", "lines": [12], "at": [15] }],
//     "firstRun": { "rewritten": 40, "finding": 2, "missed": 3, "wrongEdits": 0 } }
//
// A label takes the places that fit all of its `path` (a glob), `lines` (of the parent commit; a pair is a
// range) and `pattern` (a multi-line regular expression, tried on the hunk with its - and + signs). The first label that
// fits wins, and one that fits nothing is an error. The labels are model-labelled.
import { existsSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { readUpgrades } from './replay/lists.js';
import { formatDetails, formatTables } from './replay/print.js';
import { replay } from './replay/replay-upgrade.js';
import { keepingRunsIn } from './replay/runs.js';

const USAGE = 'Usage: node bench/replay.js <folder of clones> [filter] [--verbose] [--extra] [--set-apart]';

async function main() {
  const flag = { type: 'boolean' };
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { verbose: flag, extra: flag, 'set-apart': flag },
  });
  const [folder, filter = ''] = positionals;
  if (folder === undefined || positionals.length > 2) throw new Error(USAGE);
  const upgrades = readUpgrades(join(import.meta.dirname, 'upgrades'), filter);
  if (upgrades.length === 0) throw new Error(`No upgrade in bench/upgrades matches "${filter}".`);
  const runOn = keepingRunsIn(join(tmpdir(), 'depmigrate-replay-runs'));
  const [waiting, outcomes] = [upgrades.entries(), []];
  const work = async () => {
    for (const [index, upgrade] of waiting) outcomes[index] = await tryReplay(upgrade, folder, runOn);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  const results = outcomes.filter(Boolean);
  for (const result of results) process.stdout.write(formatDetails(result, values));
  process.stdout.write(formatTables(results, { byPackage: filter === '' }));
}

async function tryReplay(upgrade, folder, runOn) {
  const name = `${upgrade.repo}@${upgrade.commit.slice(0, 7)}`;
  const clone = resolve(folder, upgrade.repo.replace('/', '+'));
  try {
    if (!existsSync(clone)) throw new Error(`there is no clone at ${clone}`);
    console.error(name);
    const result = await replay(upgrade, clone, runOn);
    for (const label of result.unusedLabels) fail(`${name}: no place fits the label ${JSON.stringify(label)}`);
    return result;
  } catch (error) {
    return fail(`${name} is left out: ${error.message}`);
  }
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

try {
  await main();
} catch (error) {
  fail(error.message);
}
