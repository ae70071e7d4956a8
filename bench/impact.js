// Compares `depmigrate impact` and `draft` with the compiler, on real major upgrades. docs/benchmarks.md has the method.
//
//   node bench/impact.js [filter] [--clones <folder>] [--verbose] [--time]
//
// Build first. Both versions of each package are installed under the system's temporary folder, and kept for the next
// run. With --clones, the public projects of bench/impact/upgrades.json are measured too, from clones named
// <owner>+<name>, which are only read. --verbose lists each miss and each finding that the compiler does not confirm.
// --time measures the speed instead, on Linux.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { compile, newErrors, score } from './impact/oracle.js';
import { writeSweep } from './impact/sweep.js';

const here = dirname(fileURLToPath(import.meta.url));
const work = join(tmpdir(), 'depmigrate-bench-impact');
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { clones: { type: 'string' }, verbose: { type: 'boolean' }, time: { type: 'boolean' } },
});

function install(upgrade, side) {
  const folder = join(work, `${upgrade.package.replace('/', '+')}@${upgrade[side]}`);
  if (existsSync(join(folder, 'package-lock.json'))) return folder;
  const dependencies = { [upgrade.package]: upgrade[side], ...upgrade.with, ...upgrade[`${side}With`] };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));
  execFileSync('npm', ['install', '--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund'], {
    cwd: folder,
  });
  return folder;
}

/** The processor time of all the programs that this one has waited for, which other work on the machine does not add to. */
function childSeconds() {
  if (!values.time) return 0;
  const fields = readFileSync('/proc/self/stat', 'utf8').split(') ')[1].split(' ');
  return (Number(fields[13]) + Number(fields[14])) / 100;
}

function timed(args, cwd) {
  const start = childSeconds();
  const env = { ...process.env, XDG_CACHE_HOME: join(work, 'cache') };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`${args.join(' ')} exited with ${status}\n${stderr}`);
  return { stdout, seconds: childSeconds() - start };
}

function depmigrate(command, { package: name, from, to }, cwd, ...more) {
  const args = [join(here, '../bin/depmigrate.js'), command, name, '--from', from, '--to', to, '--json', ...more];
  const { stdout, seconds } = timed(args, cwd);
  return { ...JSON.parse(stdout), seconds };
}

function measure(label, upgrade, project, homes) {
  const [old, next] = homes.map((home) => compile(project, home, upgrade));
  const errors = newErrors(old, next);
  const { findings } = depmigrate('impact', upgrade, project);
  const { listed, missed, wrong, otherListed, other, changed, unconfirmed } = score(errors, findings, old, next);
  if (values.verbose) {
    for (const [kind, list] of Object.entries({ missed, wrong, unconfirmed }))
      for (const { path, line, message } of list) console.error(`${kind} ${path}:${line} ${message.slice(0, 200)}`);
  }
  const cells = [label, `${listed} / ${listed + missed.length}`, wrong.length, `${otherListed} / ${other}`];
  return { old, next, cells: [...cells, `${unconfirmed.length} / ${changed}`] };
}

/** Drafts an entry, runs its rewrites on the sweep, and compiles each line that they edit against the new version. */
function measureDraft(upgrade, project, home, { old, next }) {
  const { evidence } = depmigrate('draft', upgrade, project);
  const { updates } = JSON.parse(readFileSync(join(project, 'updates.json')));
  const rewriting = updates
    .map((entry) => ({ ...entry, changes: entry.changes.filter(({ kind }) => kind !== 'report') }))
    .filter(({ changes }) => changes.length > 0);
  if (rewriting.length === 0) return [0, evidence.length, '0 / 0'];
  writeFileSync(join(project, 'updates.json'), JSON.stringify({ updates: rewriting }));
  depmigrate('run', upgrade, project, '--optional');
  const after = compile(project, home, upgrade);
  const edited = [...old.lines].flatMap(([path, lines]) =>
    lines.flatMap((text, index) => (after.lines.get(path)[index] === text ? [] : `${path}:${index + 1}`)),
  );

  // A line may have another break besides the renamed name. An error that it has without the edit too is not the edit's.
  const wasThere = ({ path, line, message }) =>
    next.errors.some((error) => error.path === path && error.line === line && error.message === message);
  const failing = newErrors(old, after).filter(
    (error) => edited.includes(`${error.path}:${error.line}`) && !wasThere(error),
  );
  for (const { path, line, message } of values.verbose ? failing : [])
    console.error(`fails ${path}:${line} ${message.slice(0, 200)}`);
  const rewrites = evidence.filter(({ change }) => change.kind !== 'report').length;
  return [rewrites, evidence.length - rewrites, `${failing.length} / ${edited.length}`];
}

/** The second of two runs, so that the first fills the cache. */
function warm(run) {
  run();
  return run().seconds;
}

const row = (cells) => console.log(`| ${cells.join(' | ')} |`);
const upgrades = JSON.parse(readFileSync(join(here, 'impact/upgrades.json'))).filter((upgrade) =>
  upgrade.package.includes(positionals[0] ?? ''),
);
const HEAD = ['Names listed', 'Unchanged listed', 'Other errors listed', 'Unconfirmed calls'];
row(['Sweep', ...HEAD, 'Rewrites', 'Reports', 'Edited lines that fail']);
for (const upgrade of values.time ? [] : upgrades) {
  const homes = [install(upgrade, 'from'), install(upgrade, 'to')];
  const project = homes[0];
  for (const name of ['src', 'updates.json', 'depmigrate-ledger.jsonl'])
    rmSync(join(project, name), { recursive: true, force: true });
  writeSweep(project, upgrade);
  const { cells, ...sides } = measure(`${upgrade.package} ${upgrade.from} → ${upgrade.to}`, upgrade, project, homes);
  row([...cells, ...measureDraft(upgrade, project, homes[1], sides)]);
}

if (values.clones) row(['Project', ...HEAD]);
for (const upgrade of values.clones ? upgrades : []) {
  for (const { repo, commit, folder = '.' } of upgrade.projects ?? []) {
    const copy = join(work, `project-${process.pid}`);
    rmSync(copy, { recursive: true, force: true });
    execFileSync('git', [
      'clone',
      '-q',
      '--shared',
      '--no-checkout',
      join(values.clones, repo.replace('/', '+')),
      copy,
    ]);
    execFileSync('git', ['checkout', '-q', commit], { cwd: copy });
    const homes = [install(upgrade, 'from'), install(upgrade, 'to')];
    row(measure(`${repo}, ${upgrade.package}`, { ...upgrade, folder }, copy, homes).cells);
    rmSync(copy, { recursive: true });
  }
}

const timing = values.time ? upgrades.filter(({ timedImport }) => timedImport) : [];
const bare = values.time && warm(() => timed(['-e', 'import("ts-morph")'], here));
for (const upgrade of timing) {
  const project = join(work, 'timed');
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, 'package.json'), JSON.stringify({ dependencies: { [upgrade.package]: upgrade.from } }));
  writeFileSync(join(project, 'index.ts'), `import { ${upgrade.timedImport} } from '${upgrade.package}';\n`);
  const ratios = [['impact'], ['draft', '--dry-run']].map(([command, ...more]) => {
    const seconds = warm(() => depmigrate(command, upgrade, project, ...more));
    return `${command} ${seconds.toFixed(1)} s (${(seconds / bare).toFixed(1)} times)`;
  });
  console.log(`${upgrade.package}: ${ratios.join(', ')}; a bare import of ts-morph ${bare.toFixed(2)} s`);
}
