// Times a once-only migration as workspaces, replayed calls and merged branches grow, and prints median ratios.
// Usage: node bench/growth.js [--pairs n]. Build first.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { compare, run } from './speed/measure.js';
import { depmigrate } from './speed/tools.js';

const { values } = parseArgs({ options: { pairs: { type: 'string', default: '3' } } });
const scratch = mkdtempSync(join(tmpdir(), 'depmigrate-growth-'));
const swap = { kind: 'rewriteArguments', of: 'div', from: ['$a', '$b'], to: ['$b', '$a'] };
const registry = { updates: [{ package: 'lib', version: '2.0.0', description: 'swap', changes: [swap] }] };
const manifest = (major) => ({ dependencies: { lib: `^${major}.0.0` } });
const range = (count, start = 0) => Array.from({ length: count }, (_, index) => start + index);
const calls = (numbers) => numbers.map((number) => `div(${number}, x);\n`).join('');
const source = (text) => `import { div } from 'lib';\n${text}`;

function repository(files) {
  const root = mkdtempSync(join(scratch, 'repository-'));
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.com', ...args], {
      cwd: root,
      stdio: 'pipe',
    });
  const commit = (more, { migrate = false } = {}) => {
    for (const [path, content] of Object.entries(more)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), typeof content === 'string' ? content : JSON.stringify(content));
    }
    if (migrate) run(depmigrate(root));
    git('add', '-A');
    git('commit', '-q', '--allow-empty', '-m', 'Change');
  };
  git('init', '-q', '-b', 'main');
  commit({ 'package.json': manifest(1), 'updates.json': registry, ...files });
  return { root, git, commit };
}

/** `check` after an upgrade of this many workspaces. */
function workspaces(count) {
  const each = (name, content) => Object.fromEntries(range(count).map((index) => [`p/w${index}/${name}`, content]));
  const { root, commit } = repository({ ...each('package.json', manifest(1)), ...each('a.ts', source(calls([1]))) });
  commit(each('package.json', manifest(2)), { migrate: true });
  return depmigrate(root, 'check');
}

/** An upgrade, and then a merge of each of these old branches. */
function merged(files, branches) {
  const made = repository(files);
  for (const [index, branch] of branches.entries()) {
    made.git('checkout', '-q', '-b', `old-${index}`, 'main');
    made.commit(branch);
  }
  made.git('checkout', '-q', 'main');
  made.commit({ 'package.json': manifest(2) }, { migrate: true });
  for (const index of branches.keys()) made.git('merge', '-q', '--no-edit', `old-${index}`);
  return made;
}

/** The replay of a file with this many calls, of which a branch has brought half. */
function replayedCalls(count) {
  const old = source(`${calls(range(count / 2))}// one\n// two\n// three\n`);
  return depmigrate(merged({ 'a.ts': old }, [{ 'a.ts': old + calls(range(count / 2, count)) }]).root, '--dry-run');
}

/** `check` of 1,000 files, once this many old branches have been merged and migrated. */
function settledBranches(count) {
  const files = Object.fromEntries(range(1000).map((index) => [`src/${index}.ts`, source(calls([index]))]));
  const { root, commit } = merged(
    files,
    range(count).map((index) => ({ [`new-${index}.ts`]: source(calls([index])) })),
  );
  commit({}, { migrate: true });
  return depmigrate(root, 'check');
}

try {
  console.log('| Comparison | Median ratio of times | First | Second |\n| --- | ---: | --: | --: |');
  for (const [title, make, many, few] of [
    ['workspaces', workspaces, 500, 50],
    ['replayed calls in one file', replayedCalls, 20_000, 2000],
    ['settled branches', settledBranches, 20, 2],
  ]) {
    const { ratio, first, second } = compare(make(many), make(few), Number(values.pairs));
    const sizes = `${many.toLocaleString('en')} / ${few.toLocaleString('en')}`;
    console.log(
      `| ${sizes} ${title} | ${ratio.toFixed(2)} | ${first.seconds.toFixed(2)} s | ${second.seconds.toFixed(2)} s |`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
