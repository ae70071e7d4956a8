// Times whole processes in alternating pairs, and prints median ratios and peak memory.
// Usage: node bench/speed.js [folder] [--pairs n]. With no folder it makes a seeded repository. The folder is copied first.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { compare, run } from './speed/measure.js';
import { JOBS, copyRepository, editsIn, oneLargeFile, seededRepository, writeRegistry } from './speed/repositories.js';
import { PEERS, astGrep, depmigrate, node } from './speed/tools.js';

const { values, positionals } = parseArgs({
  options: { pairs: { type: 'string', default: '5' } },
  allowPositionals: true,
});
const pairs = Number(values.pairs);
const scratch = mkdtempSync(join(tmpdir(), 'depmigrate-bench-'));
const folder = (name) => join(scratch, name);
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function versus(title, ours, theirs) {
  const { ratio, first, second } = compare(ours, theirs, pairs);
  const show = ({ seconds, megabytes }) =>
    `${seconds.toFixed(2)} s, ${megabytes ? `${megabytes} MB` : 'memory not measured'}`;
  row(title, ratio.toFixed(2), show(first), show(second));
}

/** Lets each tool write to its own copy. Gives the copy that depmigrate migrated. */
function checkEdits(source, job, registry) {
  const edited = (name, command) => {
    const copy = copyRepository(source, folder(`${job.name}-${name}`));
    run(command(copy));
    return [copy, editsIn(source, copy, job)];
  };
  const [migrated, ours] = edited('ours', (cwd) => depmigrate(cwd, job.package, ...registry));
  if (ours.size === 0) throw new Error(`The ${job.name} job changes nothing in this folder.`);
  console.log(`${job.name}: ${job.from} of ${job.package}, ${ours.size} files edited`);
  for (const [index, peer] of PEERS.entries()) {
    const [, theirs] = edited(index, (cwd) => peer.command(cwd, job, { write: true }));
    const differing = [...new Set([...ours.keys(), ...theirs.keys()])].filter(
      (path) => ours.get(path) !== theirs.get(path),
    );
    console.log(
      `  ${peer.name}: ${differing.length === 0 ? 'the same edits' : `other edits in ${differing.join(', ')}`}`,
    );
    if (differing.length > 0) process.exitCode = 1;
  }
  return migrated;
}

try {
  const source = positionals[0]
    ? copyRepository(positionals[0], folder('source'))
    : seededRepository(folder('source'), 3500);
  const jobs = JOBS.map((job) => ({ ...job, registry: writeRegistry(folder(`${job.name}.json`), job) }));
  const migrated = jobs.map((job) => checkEdits(source, job, job.registry));
  const dryRun = (cwd, job) => depmigrate(cwd, job.package, '--dry-run', ...job.registry);
  const [sparse, dense] = jobs;

  console.log();
  row('Comparison', 'Median ratio of times', 'First', 'Second');
  row('---', '---:', '---', '---');
  for (const job of jobs) {
    for (const peer of PEERS)
      versus(`${job.name}: depmigrate / ${peer.name}`, dryRun(source, job), peer.command(source, job, {}));
  }
  for (const [index, job] of jobs.entries()) {
    versus(
      `${job.name}, migrated: check / ast-grep`,
      depmigrate(migrated[index], 'check', job.package, ...job.registry),
      astGrep(migrated[index], job, {}),
    );
  }
  const small = seededRepository(folder('small'), 350);
  const bare = node(small, '-e', '0');
  versus('--help / node -e 0', depmigrate(small, '--help'), bare);
  versus('status / node -e 0, 350 files', depmigrate(small, 'status', sparse.package, ...sparse.registry), bare);
  versus('nothing due / node -e 0, 350 files', depmigrate(small, sparse.package), bare);
  versus('status / node -e 0', depmigrate(source, 'status', sparse.package, ...sparse.registry), bare);
  versus('status of all packages, with no ledger / node -e 0', depmigrate(source, 'status'), bare);
  versus('nothing due / node -e 0', depmigrate(source, sparse.package), bare);
  const [some, many] = [1000, 10_000].map((count) => dryRun(seededRepository(folder(`files-${count}`), count), dense));
  versus('10,000 files / 1,000 files', many, some);
  const [short, long] = [3000, 30_000].map((count) => dryRun(oneLargeFile(folder(`edits-${count}`), count), dense));
  versus('30,000 edits / 3,000 edits in one file', long, short);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
