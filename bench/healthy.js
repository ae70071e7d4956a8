// Runs a bare `check` on projects that work, and times it against a bare parse of all their sources by the compiler.
// Usage: node bench/healthy.js <folder of checkouts> [--pairs n]. Build first. The checkouts are only read.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { compare } from './speed/measure.js';
import { depmigrate, node } from './speed/tools.js';

const { values, positionals } = parseArgs({
  options: { pairs: { type: 'string', default: '3' } },
  allowPositionals: true,
});
if (!positionals[0]) throw new Error('Name the folder that holds the checkouts.');
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

row('Project', 'Files to edit', 'Findings', '`check`', 'Parse', 'Median ratio');
row('---', '--:', '--:', '--:', '--:', '--:');
for (const name of readdirSync(positionals[0]).sort()) {
  const cwd = resolve(positionals[0], name);
  const check = { ...depmigrate(cwd, 'check', '--json'), codes: [0, 1] };
  const { files, findings } = JSON.parse(spawnSync(check.program, check.args, { cwd, maxBuffer: 2 ** 30 }).stdout);
  const { ratio, first, second } = compare(
    check,
    node(cwd, join(import.meta.dirname, 'speed/parse-all.js')),
    Number(values.pairs),
  );
  const edited = files.filter(({ path }) => path !== 'depmigrate-ledger.jsonl');
  row(
    name,
    edited.length,
    findings.length,
    `${first.seconds.toFixed(1)} s`,
    `${second.seconds.toFixed(1)} s`,
    ratio.toFixed(2),
  );
}
