import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const log = join(tmpdir(), `depmigrate-bench-memory-${process.pid}`);
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Runs a command to its end with its output piped, and gives the seconds that it took. */
export function run({ program, args, cwd, codes = [0] }, env = {}) {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 30 });
  if (!codes.includes(status)) throw new Error(`${program} ${args.join(' ')} exited with ${status}\n${stderr}`);
  return (performance.now() - start) / 1000;
}

/** The peak resident memory of a command's Node processes, added up. It is a run of its own, which also warms the disk's cache. */
function peakMegabytes(command) {
  run(command, {
    NODE_OPTIONS: `--require ${JSON.stringify(join(import.meta.dirname, 'memory.cjs'))}`,
    MEMORY_LOG: log,
  });
  const kilobytes = existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n').map(Number) : [];
  rmSync(log, { force: true });
  return Math.round(kilobytes.reduce((sum, peak) => sum + peak, 0) / 1024);
}

/** Times two commands in pairs, taking turns to go first. The ratio is the median of the pairs' own ratios. */
export function compare(first, second, pairs) {
  const memory = [first, second].map(peakMegabytes);
  const times = Array.from({ length: pairs }, (_, pair) =>
    pair % 2 ? [run(second), run(first)].reverse() : [run(first), run(second)],
  );
  const summary = (side) => ({ seconds: median(times.map((pair) => pair[side])), megabytes: memory[side] });
  return { ratio: median(times.map(([a, b]) => a / b)), first: summary(0), second: summary(1) };
}
